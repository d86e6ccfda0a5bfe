package io.windhover.store;

import io.windhover.api.monitor.Data;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Everything that the engine must remember, apart from the samples. Each call is one transaction,
 * durable when it returns and without effect when it throws. Safe to call from any thread.
 */
@ProviderType
public interface Store {

  /** Notes that a recording is in the journal, and adds its conditions to the history. */
  void enter(Arrival arrival, List<Reading> conditions) throws IOException;

  /** Adds readings that no monitor owns to the history. They are not among {@link #readings}. */
  void chronicle(List<Reading> readings) throws IOException;

  /** Whether a recording with this {@link Arrival#fingerprint()} was entered. */
  boolean knows(String fingerprint) throws IOException;

  /** The last arrival of each measurement. */
  List<Arrival> lastArrivals() throws IOException;

  /** Notes that the measurement's next arrival is to begin a learning phase. */
  void requestLearning(String measurement) throws IOException;

  /** Whether that was noted since the measurement's last arrival. */
  boolean isLearningRequested(String measurement) throws IOException;

  /** For each monitor, the sequence number of the last recording that it is through with. */
  Map<String, Long> cursors() throws IOException;

  /**
   * Keeps a monitor's results, state and alarms, and moves its cursor.
   *
   * @throws IOException also if the cursor is at that recording already, or past it
   */
  void commit(Commit commit) throws IOException;

  /** Empty until the monitor's first {@link #handOver}. */
  Optional<Tenure> tenure(String monitor) throws IOException;

  /** Gives state and cursor to a release, and keeps a checkpoint of them for the one before it. */
  void handOver(String monitor, String release) throws IOException;

  /**
   * Returns state and cursor to a release's checkpoint, and drops that and all later ones. Commits
   * then come again for recordings that have had one, and replace what they meet.
   */
  void handBack(String monitor, String release) throws IOException;

  /** Like {@link #handBack}, but the present release keeps a checkpoint, as do all others. */
  void handAside(String monitor, String release) throws IOException;

  Optional<SavedState> state(Job job) throws IOException;

  /** What a monitor shared about a recording. */
  Optional<Data> shared(String monitor, long sequence) throws IOException;

  /** The last reading of each tag. */
  List<OwnedReading> readings() throws IOException;

  /** Drops tags from {@link #readings()}. Their history stays. */
  void retire(List<String> tags) throws IOException;

  /** The last alarm of each tag. */
  List<Alarm> lastAlarms() throws IOException;

  /** See {@link io.windhover.api.tag.Alarms#past}. */
  List<Alarm> pastAlarms(long beforeId, int limit) throws IOException;

  /** Adds an alarm, or replaces the one with its id. */
  void save(Alarm alarm) throws IOException;

  /** By name. */
  List<Plots.Summary> plotSummaries() throws IOException;

  Optional<Plot> plot(String name) throws IOException;
}
