package io.windhover.engine;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.Findings;
import io.windhover.store.Examiner;
import io.windhover.store.Store;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Tries candidates beside the running monitors, and tells how those fare.
 *
 * @param lock the engine's, which guards lanes and results
 */
record Examination(
    Object lock,
    Turbine turbine,
    Journal journal,
    Store store,
    Ledger ledger,
    Lanes lanes,
    Findings findings,
    Results results,
    Display display)
    implements Examiner {

  /** Besides the last one of each measurement. */
  private static final int RECORDINGS = 3;

  @Override
  public void rehearse(Monitor candidate) throws IOException {
    try {
      Worker worker = new Worker(candidate, turbine, store, journal);
      for (Assignment assignment : worker.assignments()) {
        synchronized (lock) {
          findings.checkOwner(assignment.job(), assignment.plannedTags());
        }
      }
      for (long sequence : latest()) {
        if (Thread.interrupted()) {
          throw new InterruptedIOException("nobody waits for it any longer");
        }
        rehearse(worker, sequence);
      }
    } catch (RuntimeException | LinkageError e) {
      throw new IOException(
          "The monitor " + candidate.name() + " cannot run: " + e.getMessage(), e);
    }
  }

  private void rehearse(Worker worker, long sequence) throws IOException {
    Outcome outcome = worker.assess(sequence);
    // Without a measurement, it is the journal that failed.
    if (outcome.failure() != null && outcome.measurement() != null) {
      throw new IOException("The monitor " + worker.name() + " " + outcome.failure());
    }
    synchronized (lock) {
      findings.checkOwner(outcome.commit().readings());
    }
    worker.committed(outcome.commit());
  }

  @Override
  public long cursor(String monitor) {
    synchronized (lock) {
      return lanes.find(monitor).map(Lane::cursor).orElse(0L);
    }
  }

  @Override
  public Optional<String> failure(String monitor) {
    synchronized (lock) {
      return lanes.find(monitor).flatMap(Lane::misconduct);
    }
  }

  @Override
  public void keepOnly(Set<String> monitors) throws IOException {
    synchronized (lock) {
      for (Lane lane : lanes.all()) {
        if (!monitors.contains(lane.monitor()) && lane.worker() == null) {
          results.dismiss(lane.monitor());
          if (lanes.removeUnlessFollowed(lane)) {
            display.forget(lane);
          }
        }
      }
      lock.notifyAll();
    }
  }

  private SortedSet<Long> latest() {
    SortedSet<Long> sequences = new TreeSet<>();
    for (Measurement measurement : turbine.measurements()) {
      ledger.lastArrival(measurement.name()).ifPresent(last -> sequences.add(last.sequence()));
    }
    long last = ledger.last();
    for (long sequence = Math.max(1, last - RECORDINGS + 1); sequence <= last; sequence++) {
      sequences.add(sequence);
    }
    sequences.removeIf(sequence -> journal.after(sequence - 1) != sequence);
    return sequences;
  }
}
