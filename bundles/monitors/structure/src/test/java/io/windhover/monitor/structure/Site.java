package io.windhover.monitor.structure;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.monitor.screening.ScreeningMonitor;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The monitor on a simulated tower, behind the real screening. Its history can be forked. */
final class Site {

  private static final Turbine SCREENED_AS = turbine(1, "", "");

  /** A recording with what screening made of it. */
  record Screened(Recording recording, Data screening) {

    Screened changed(UnaryOperator<Recording> change) {
      return new Screened(change.apply(recording), screening);
    }
  }

  private record Given(
      Recording recording,
      Data state,
      int stateVersion,
      boolean relearns,
      Data screening,
      List<String> suspects)
      implements Input {
    @Override
    public Optional<Data> sharedBy(String monitor) {
      return Optional.of(
          monitor.equals(Screening.MONITOR) ? screening : Screening.suspecting(suspects));
    }
  }

  private final Turbine turbine;
  private final Assessor assessor;
  private Data state;
  private Data verdict = Data.EMPTY;

  Site(Turbine turbine) {
    this(turbine, start(turbine), Data.EMPTY);
  }

  private Site(Turbine turbine, Assessor assessor, Data state) {
    this.turbine = turbine;
    this.assessor = assessor;
    this.state = state;
  }

  private static Assessor start(Turbine turbine) {
    Plan plan = new StructureMonitor().plan(turbine, turbine.measurements().get(0));
    return ((Plan.Run) plan).assessor();
  }

  /** Four pairs of accelerometers, on a tower that differs from the simulator's default one. */
  static Turbine turbine(int learning, String detection, String simulator) {
    String channels =
        Arrays.stream(new int[] {87, 66, 44, 22})
            .mapToObj(
                height ->
                    String.format(
                        Locale.ROOT,
                        "{name: n%1$d, height: %1$d, azimuth: 0},"
                            + " {name: e%1$d, height: %1$d, azimuth: 90}",
                        height))
            .collect(Collectors.joining(", "));
    return Turbines.of(
        """
        learning: {recordings: %s}
        measurements: {tower: {detection: {%s}, channels: [%s]}}
        simulator: {tower: {elements: 60, modulusFactor: 0.98, foundationFactor: 1.1}, %s}
        """
            .formatted(learning, detection, channels, simulator));
  }

  static Screened screened(Simulation simulation, int index) {
    return screened(simulation.recordings(index).get(0));
  }

  static Screened screened(Recording recording) {
    MonitorRig screening = new MonitorRig(new ScreeningMonitor(), SCREENED_AS);
    return new Screened(recording, screening.assess(recording).shared().orElseThrow());
  }

  Site fork() {
    return new Site(turbine, assessor, state);
  }

  /** A fork with caches of its own, which another thread can use. */
  Site restarted() {
    return new Site(turbine, start(turbine), state);
  }

  Status assess(Screened next, String... suspects) {
    Result result = new Result(next.recording.time());
    assessor.assess(
        new Given(next.recording, state, 1, false, next.screening, List.of(suspects)), result);
    state = result.state().orElseThrow();
    verdict = result.shared().orElseThrow();
    return Status.valueOf(verdict.text("status"));
  }

  /** How many recordings it takes, skipped ones counted, from that one to an alarm. */
  OptionalInt delay(Simulation damaged, int onset, int patience) {
    for (int count = 1; count <= patience; count++) {
      if (assess(screened(damaged, onset + count - 1)) == Status.ALARM) {
        return OptionalInt.of(count);
      }
    }
    return OptionalInt.empty();
  }

  /** What was shared about the last recording. */
  Data verdict() {
    return verdict;
  }

  Memory memory() {
    return new Memory(state);
  }
}
