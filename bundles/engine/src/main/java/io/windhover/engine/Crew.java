package io.windhover.engine;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.TagBoard;
import io.windhover.store.Store;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The monitors' threads.
 *
 * <p>A monitor assesses outside the lock and changes nothing by it. Its results, state and cursor
 * are then committed under the lock, in one transaction, and only if it is still the installed one.
 * So a monitor can be removed or given up at any moment without waiting for it, and its successor
 * goes on from the cursor.
 *
 * @param lock the engine's, on which the threads wait for a commit, a recording or {@link
 *     Engine#refresh}
 */
record Crew(
    Object lock,
    Turbine turbine,
    Journal journal,
    Store store,
    TagBoard board,
    Ledger ledger,
    Lanes lanes,
    Results results,
    Display display,
    Watch watch,
    Chronicle chronicle,
    Workload workload) {

  private static final Logger LOG = LoggerFactory.getLogger(Crew.class);

  /** Before a commit that failed is tried again. */
  private static final long PAUSE_MILLIS = 500;

  /** Call it under the lock. */
  void start(Monitor monitor, String release) throws IOException {
    Lane lane = lanes.of(monitor.name());
    try {
      Succession.Start start = new Succession(turbine, journal, store).admit(monitor, release);
      Worker worker = new Worker(monitor, turbine, store, journal);
      if (lanes.leadBackTo(worker.name(), worker.follows())) {
        throw new IllegalStateException("it follows a monitor that follows it");
      }
      results.adopt(worker);
      lane.attach(start);
      lane.run(worker, () -> work(lane, worker));
    } catch (OutOfMemoryError e) {
      throw new IOException("memory is short", e);
    } catch (RuntimeException | Error e) {
      LOG.error("The monitor {} cannot start", lane.monitor(), e);
      lane.refuse("cannot start: " + Objects.requireNonNullElse(e.getMessage(), e));
    }
  }

  /** A monitor that hangs fails on that recording and goes on afresh. Call it under the lock. */
  void relieveHung() {
    for (Lane lane : lanes.all()) {
      Worker stuck = lane.worker();
      Optional<Outcome> failure = lane.hung();
      if (stuck != null && failure.isPresent()) {
        try {
          Worker relief = new Worker(stuck.monitor(), turbine, store, journal);
          commit(lane, stuck, failure.get());
          LOG.error("The monitor {} {}", lane.monitor(), failure.get().failure());
          workload.leave(stuck);
          lane.abandonThread();
          lane.run(relief, () -> work(lane, relief));
        } catch (IOException | RuntimeException | Error e) {
          LOG.debug("The monitor {} is relieved later", lane.monitor(), e);
        }
      }
    }
  }

  private void work(Lane lane, Worker worker) {
    String part = "Results of " + worker.name();
    for (long next = awaitTurn(lane, worker); next != 0; next = awaitTurn(lane, worker)) {
      try {
        commit(lane, worker, assess(worker, next));
        board.withdraw(part);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        // Not the monitor's failure, which is an outcome: so keep the recording and try again.
        board.report(part, Status.ALARM, "They cannot be stored: " + e.getMessage());
        LOG.debug("Recording {} will be tried again", next, e);
        pause();
      }
    }
    board.withdraw(part);
  }

  private Outcome assess(Worker worker, long sequence) throws IOException {
    long size = journal.size(sequence);
    return size > workload.largestRecording()
        ? Outcome.failed(
            worker.name(),
            sequence,
            null,
            "its " + size / 1_000_000 + " MB are too much for this heap")
        : worker.assess(sequence);
  }

  /** The next recording, once those that the worker follows are through with it; 0 to stop. */
  private long awaitTurn(Lane lane, Worker worker) {
    synchronized (lock) {
      leave(worker);
      while (worker.equals(lane.worker())) {
        long next = nextAfter(lane.cursor());
        if (next == 0 || !lanes.areThrough(worker.follows(), next)) {
          leave(worker);
        } else if (workload.admits(worker, journal.size(next))) {
          lane.begin();
          lock.notifyAll();
          return next;
        }
        try {
          lock.wait();
        } catch (InterruptedException e) {
          LOG.debug("The monitor {} left its thread interrupted", worker.name(), e);
        }
      }
      leave(worker);
      return 0;
    }
  }

  private void leave(Worker worker) {
    if (workload.leave(worker)) {
      lock.notifyAll();
    }
  }

  /** The last recording is due even if its file is gone, or the backlog would never end. */
  private long nextAfter(long cursor) {
    long last = ledger.last();
    long next = journal.after(cursor);
    if (cursor >= last) {
      return 0;
    }
    return next == 0 || next > last ? last : next;
  }

  private void commit(Lane lane, Worker worker, Outcome outcome) throws IOException {
    synchronized (lock) {
      if (!worker.equals(lane.worker())) {
        return;
      }
      if (lane.loses(outcome)) {
        // First the alarm, so that no kill can leave the loss untold.
        display.refresh();
        watch.look();
      }
      Outcome kept = outcome;
      if (isOldNews(lane, outcome)) {
        store.commit(outcome.commit().unpublished());
      } else {
        kept = results.commit(outcome);
        chronicle.published(kept.commit());
      }
      worker.committed(kept.commit());
      lane.finish(kept);
      display.finished(lane, kept);
      lock.notifyAll();
    }
  }

  /** After a rollback, a monitor catches up in silence, and then says how things stand now. */
  private boolean isOldNews(Lane lane, Outcome outcome) {
    long sequence = outcome.sequence();
    return lane.repeats(sequence)
        && Optional.ofNullable(outcome.measurement())
            .flatMap(ledger::lastArrival)
            .filter(last -> last.sequence() == sequence)
            .isEmpty();
  }

  private static void pause() {
    try {
      Thread.sleep(PAUSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
