package io.windhover.engine.replay;

import io.windhover.api.monitor.Data;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.store.Arrival;
import io.windhover.store.Commit;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.SavedState;
import io.windhover.store.StateChange;
import io.windhover.store.Store;
import io.windhover.store.Tenure;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A store that lasts as long as the process, and keeps no history. */
public final class MemoryStore implements Store {

  /** In recordings: how far one monitor can fall behind another here. */
  private static final int RECENT_KEPT = 100;

  private record Recent(Instant time, Map<String, Data> shared) {}

  private record DatedPlot(Plot plot, Instant time) {}

  private final Set<String> fingerprints = new HashSet<>();
  private final Set<String> learningRequests = new HashSet<>();
  private final Map<String, Arrival> lastArrivals = new HashMap<>();
  private final NavigableMap<Long, Recent> recent = new TreeMap<>();
  private final Map<String, Long> cursors = new HashMap<>();
  private final Map<Job, SavedState> states = new HashMap<>();
  private final Map<String, OwnedReading> readings = new TreeMap<>();
  private final Map<Long, Alarm> alarms = new TreeMap<>();
  private final Map<String, DatedPlot> plots = new TreeMap<>();

  @Override
  public synchronized void enter(Arrival arrival, List<Reading> conditions) {
    fingerprints.add(arrival.fingerprint());
    learningRequests.remove(arrival.measurement());
    lastArrivals.put(arrival.measurement(), arrival);
    recent.put(arrival.sequence(), new Recent(arrival.time(), new HashMap<>()));
    recent.headMap(arrival.sequence() - RECENT_KEPT).clear();
  }

  @Override
  public void chronicle(List<Reading> own) {}

  @Override
  public synchronized boolean knows(String fingerprint) {
    return fingerprints.contains(fingerprint);
  }

  @Override
  public synchronized List<Arrival> lastArrivals() {
    return List.copyOf(lastArrivals.values());
  }

  @Override
  public synchronized void requestLearning(String measurement) {
    learningRequests.add(measurement);
  }

  @Override
  public synchronized boolean isLearningRequested(String measurement) {
    return learningRequests.contains(measurement);
  }

  @Override
  public List<Alarm> pastAlarms(long beforeId, int limit) {
    return List.of();
  }

  @Override
  public synchronized Map<String, Long> cursors() {
    return Map.copyOf(cursors);
  }

  @Override
  public synchronized void commit(Commit commit) throws IOException {
    if (cursors.getOrDefault(commit.monitor(), 0L) >= commit.sequence()) {
      throw new IOException(commit.monitor() + " cannot assess " + commit.sequence() + " again");
    }
    cursors.put(commit.monitor(), commit.sequence());
    StateChange change = commit.state();
    if (change != null) {
      states.put(change.job(), change.state());
    }
    commit.readings().forEach(reading -> readings.put(reading.name(), reading));
    commit.alarms().forEach(this::save);
    Recent recording = recent.get(commit.sequence());
    if (recording != null) {
      commit.plots().forEach(plot -> plots.put(plot.name(), new DatedPlot(plot, recording.time)));
      Data shared = commit.shared();
      if (shared != null) {
        recording.shared.put(commit.monitor(), shared);
      }
    }
  }

  @Override
  public Optional<Tenure> tenure(String monitor) {
    return Optional.empty();
  }

  @Override
  public void handOver(String monitor, String release) {
    // No monitor is replaced within one replay, so no checkpoint is ever asked for.
  }

  @Override
  public void handBack(String monitor, String release) throws IOException {
    throw new IOException(monitor + " has no checkpoint of " + release);
  }

  @Override
  public void handAside(String monitor, String release) throws IOException {
    handBack(monitor, release);
  }

  @Override
  public synchronized Optional<SavedState> state(Job job) {
    return Optional.ofNullable(states.get(job));
  }

  @Override
  public synchronized Optional<Data> shared(String monitor, long sequence) {
    return Optional.ofNullable(recent.get(sequence)).map(found -> found.shared.get(monitor));
  }

  @Override
  public synchronized List<OwnedReading> readings() {
    return List.copyOf(readings.values());
  }

  @Override
  public synchronized void retire(List<String> tags) {
    tags.forEach(readings::remove);
  }

  @Override
  public synchronized List<Alarm> lastAlarms() {
    Map<String, Alarm> byTag = new HashMap<>();
    alarms.values().forEach(alarm -> byTag.put(alarm.tag(), alarm));
    return List.copyOf(byTag.values());
  }

  synchronized List<Alarm> alarms() {
    return List.copyOf(alarms.values());
  }

  @Override
  public synchronized void save(Alarm alarm) {
    alarms.put(alarm.id(), alarm);
  }

  @Override
  public synchronized List<Plots.Summary> plotSummaries() {
    return plots.values().stream()
        .map(dated -> new Plots.Summary(dated.plot.name(), dated.plot.title(), dated.time))
        .toList();
  }

  @Override
  public synchronized Optional<Plot> plot(String name) {
    return Optional.ofNullable(plots.get(name)).map(DatedPlot::plot);
  }
}
