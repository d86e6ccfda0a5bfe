package io.windhover.engine;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.Journal;
import io.windhover.store.Arrival;
import io.windhover.store.Commit;
import io.windhover.store.Job;
import io.windhover.store.SavedState;
import io.windhover.store.StateChange;
import io.windhover.store.Store;
import java.io.IOException;
import java.lang.ref.Reference;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One installed monitor: turns journal entries into outcomes. Used by one thread at a time. */
final class Worker {

  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

  private static final int MAX_FAILURE = 500;

  /** What the monitor itself is working on. */
  private record Task(Arrival arrival, long sinceNanos) {}

  private final Monitor monitor;
  private final String name;
  private final List<String> follows;
  private final Store store;
  private final PatientReader reader;
  private final Map<String, Assignment> assignments = new HashMap<>();
  private volatile @Nullable Task task;

  /** Asks for the monitor's plans and loads its state. Lets through what the monitor throws. */
  Worker(Monitor monitor, Turbine turbine, Store store, Journal journal) throws IOException {
    this.monitor = monitor;
    this.store = store;
    reader = new PatientReader(journal);
    name = monitor.name();
    follows = List.copyOf(monitor.follows());
    int version = monitor.stateVersion();
    for (Map.Entry<Measurement, Plan> planned : Plans.of(monitor, turbine).entrySet()) {
      if (planned.getValue() instanceof Plan.Run plan) {
        Job job = new Job(name, planned.getKey().name());
        SavedState state =
            store.state(job).orElse(new SavedState(version, Instant.EPOCH, Data.EMPTY));
        assignments.put(job.measurement(), new Assignment(job, plan, version, state));
      }
    }
  }

  String name() {
    return name;
  }

  Monitor monitor() {
    return monitor;
  }

  List<String> follows() {
    return follows;
  }

  @SuppressWarnings("ReferenceEquality") // Two versions of one monitor may be equal.
  boolean runs(Monitor instance) {
    return monitor == instance;
  }

  Collection<Assignment> assignments() {
    return assignments.values();
  }

  Optional<Assignment> assignment(String measurement) {
    return Optional.ofNullable(assignments.get(measurement));
  }

  /** Throws if the store does or memory is short, and may then be called again. */
  Outcome assess(long sequence) throws IOException {
    Journal.Entry entry;
    try {
      entry = reader.read(sequence);
    } catch (IOException e) {
      LOG.error("Recording {} cannot be read from the journal", sequence, e);
      return Outcome.failed(name, sequence, null, String.valueOf(e.getMessage()));
    }
    Recording recording = entry.recording();
    Assignment assignment = assignments.get(recording.measurement());
    if (assignment == null) {
      return new Outcome(Commit.passing(name, sequence), recording.measurement(), null);
    }
    Map<String, Data> shared = new HashMap<>();
    for (String followed : follows) {
      store.shared(followed, sequence).ifPresent(data -> shared.put(followed, data));
    }
    task = new Task(entry.arrival(), System.nanoTime());
    try {
      return new Outcome(
          assignment.assess(entry.arrival(), recording, shared), recording.measurement(), null);
    } catch (Allowance.ExceededException e) {
      return failed(entry.arrival(), "outgrew its limits", e.getMessage());
    } catch (Throwable e) { // Errors too: a monitor out of memory must not take its thread along.
      LOG.error("The monitor {} failed on recording {}", name, sequence, e);
      return failed(entry.arrival(), "failed", e);
    } finally {
      task = null;
      Reference.reachabilityFence(entry); // The journal shares an entry for as long as it is held.
    }
  }

  /** What to commit in its place, if the monitor has taken too long. Safe for any thread. */
  Optional<Outcome> overdue(Duration limit) {
    return Optional.ofNullable(task)
        .filter(begun -> System.nanoTime() - begun.sinceNanos >= limit.toNanos())
        .map(begun -> failed(begun.arrival, "hung", "given up after " + limit.toSeconds() + " s"));
  }

  private Outcome failed(Arrival arrival, String verb, @Nullable Object cause) {
    String failure =
        String.format(
            Locale.ROOT, "%s on %s: %." + MAX_FAILURE + "s", verb, arrival.source(), cause);
    return Outcome.failed(name, arrival.sequence(), arrival.measurement(), failure);
  }

  void committed(Commit commit) {
    StateChange change = commit.state();
    if (change != null) {
      assignment(change.job().measurement()).orElseThrow().committed(change);
    }
  }
}
