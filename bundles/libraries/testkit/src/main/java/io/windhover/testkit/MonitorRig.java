package io.windhover.testkit;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Runs one monitor on the first measurement of a turbine, and keeps its state and tags. */
public final class MonitorRig {

  private final Monitor monitor;
  private Turbine turbine;
  private final Map<String, Data> shared = new HashMap<>();
  private final Map<String, Reading> readings = new TreeMap<>();
  private Plan.Run plan;
  private Data state = Data.EMPTY;
  private boolean relearns;

  /** Screening accepts every recording until {@link #given} says otherwise. */
  public MonitorRig(Monitor monitor, Turbine turbine) {
    this.monitor = monitor;
    this.turbine = turbine;
    plan = plan(monitor, turbine);
    plan.tags().forEach(tag -> readings.put(tag.name(), Reading.waiting(tag)));
    shared.put(Screening.MONITOR, new Screening(true, "fit", List.of()).toData());
  }

  /** What a followed monitor shares about the recordings from now on. */
  public MonitorRig given(String followed, Data data) {
    shared.put(followed, data);
    return this;
  }

  /** Drops the monitor's caches and keeps its state, as a restart does. */
  public void restart() {
    plan = plan(monitor, turbine);
  }

  /** A restart after {@code turbine.yaml} was edited. */
  public void restart(Turbine edited) {
    turbine = edited;
    restart();
  }

  /** Restarts learning with the next recording, as an operator can. */
  public void relearn() {
    relearns = true;
  }

  public Result assess(Recording recording) {
    Result result = new Result(recording.time());
    plan.assessor()
        .assess(new Given(recording, state, monitor.stateVersion(), relearns, shared), result);
    state = result.state().orElse(state);
    relearns &= result.state().isEmpty();
    result.readings().forEach(reading -> readings.put(reading.tag().name(), reading));
    return result;
  }

  public Data state() {
    return state;
  }

  /** Every tag as it stands. */
  public Map<String, Reading> readings() {
    return new TreeMap<>(readings);
  }

  /** NaN if the tag has no value. */
  public double number(String tag) {
    return reading(tag).value() instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  public String text(String tag) {
    return String.valueOf(reading(tag).value());
  }

  public Status status(String tag) {
    return Status.valueOf(text(tag));
  }

  private Reading reading(String tag) {
    return Objects.requireNonNull(readings.get(tag), () -> tag + " is not in " + readings.keySet());
  }

  private static Plan.Run plan(Monitor monitor, Turbine turbine) {
    Plan plan = monitor.plan(turbine, turbine.measurements().get(0));
    if (plan instanceof Plan.Run run) {
      return run;
    }
    throw new AssertionError(monitor.name() + " does not run: " + plan);
  }

  private record Given(
      Recording recording, Data state, int stateVersion, boolean relearns, Map<String, Data> shared)
      implements Input {
    @Override
    public Optional<Data> sharedBy(String monitor) {
      return Optional.ofNullable(shared.get(monitor));
    }
  }
}
