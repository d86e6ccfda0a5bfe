package io.windhover.driver.simulator;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.simulation.Simulation;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Hands a simulation's recordings to the intake, one at each step. */
final class Feed {

  static final String PART = "Simulator";

  /** Enough to keep the monitors busy, and so few that reports stay in step with their findings. */
  private static final int MAX_BACKLOG = 2;

  /** So many recordings come fast after an injection: enough to find, and to clear, any fault. */
  private static final int HURRY = 60;

  private static final Duration BACKLOG_POLL = Duration.ofMillis(50);
  private static final Duration RETRY = Duration.ofSeconds(5);

  private final Appliance appliance;
  private final Intake intake;
  private final Injections injections;
  private final Simulation described;
  private Simulation simulation;
  private Pace pace;
  private int index;
  private String reported = "";

  Feed(Appliance appliance, Intake intake, Injections injections) {
    this.appliance = appliance;
    this.intake = intake;
    this.injections = injections;
    described = Simulation.of(appliance.turbine());
    simulation = described;
    pace = Pace.read(appliance.turbine().settings().get(Simulation.SECTION));
    // A stop may have come between two measurements, so the last recordings are offered again.
    index =
        simulation.measurements().stream()
            .flatMap(measurement -> intake.lastTaken(measurement.name()).stream())
            .mapToInt(time -> Math.max(0, simulation.schedule().indexAfter(time) - 1))
            .max()
            .orElse(0);
    reportProgress();
  }

  /** Returns the least time from the start of this step to the start of the next. */
  Duration step() {
    if (injections.isPending()) {
      simulation = injections.applyTo(described, index);
      pace = pace.fastUntil(injections.earliest(index) + HURRY);
    }
    if (intake.backlog() >= MAX_BACKLOG) {
      return BACKLOG_POLL;
    }
    boolean anyNew = false;
    try {
      for (Recording recording : simulation.recordings(index)) {
        anyNew |= intake.submit(recording, "simulator:" + recording.source());
      }
    } catch (IOException e) {
      report(Status.WARNING, "Cannot keep a recording and will try again: " + e.getMessage());
      return RETRY;
    }
    reportProgress();
    Duration gap = anyNew ? pace.gapAfter(index) : Duration.ZERO;
    index++;
    return gap;
  }

  private void reportProgress() {
    List<String> faults = simulation.describeFaults(index);
    injections.tell(faults);
    String state =
        faults.isEmpty() ? "The simulated turbine is healthy" : String.join("; ", faults);
    report(Status.OK, state + "; " + pace.describe(index));
  }

  private void report(Status status, String reason) {
    if (!reason.equals(reported)) {
      appliance.report(PART, status, reason);
      reported = reason;
    }
  }
}
