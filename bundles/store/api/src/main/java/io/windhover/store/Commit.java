package io.windhover.store;

import io.windhover.api.monitor.Data;
import io.windhover.api.plot.Plot;
import io.windhover.api.tag.Alarm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that follows from one monitor being through with one recording.
 *
 * @param sequence the recording, and the monitor's new cursor
 * @param state null if it did not change
 * @param shared null if the monitor shared nothing
 * @param alarms those that were raised or changed
 */
public record Commit(
    String monitor,
    long sequence,
    List<OwnedReading> readings,
    List<Plot> plots,
    @Nullable StateChange state,
    @Nullable Data shared,
    List<Alarm> alarms) {

  public Commit {
    readings = List.copyOf(readings);
    plots = List.copyOf(plots);
    alarms = List.copyOf(alarms);
  }

  /** Moves the cursor and nothing else. */
  public static Commit passing(String monitor, long sequence) {
    return new Commit(monitor, sequence, List.of(), List.of(), null, null, List.of());
  }

  public Commit withReadings(List<OwnedReading> others) {
    return new Commit(monitor, sequence, others, plots, state, shared, alarms);
  }

  /** What only the monitors see of it. */
  public Commit unpublished() {
    return new Commit(monitor, sequence, List.of(), List.of(), state, shared, List.of());
  }

  public Commit withAlarms(List<Alarm> changed) {
    return new Commit(monitor, sequence, readings, plots, state, shared, changed);
  }
}
