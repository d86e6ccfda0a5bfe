package io.windhover.engine;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tags;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.TagBoard;
import io.windhover.store.Arrival;
import io.windhover.store.Examiner;
import io.windhover.store.Store;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives each monitor each recording once, in order, on a thread of its own.
 *
 * <p>A monitor assesses outside the lock and changes nothing by it. Its results, state and cursor
 * are then committed under the lock, in one transaction, and only if it is still the installed one.
 * So a monitor can be removed at any moment without waiting for it or interrupting it, and its
 * successor goes on from the cursor.
 */
public final class Engine implements Alarms, AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Engine.class);

  /** How often a waiting thread looks whether patience has run out, or the store is back. */
  private static final long RECHECK_MILLIS = 500;

  private final Turbine turbine;
  private final Journal journal;
  private final Store store;
  private final TagBoard board;
  private final Ledger ledger;
  private final Lanes lanes;
  private final Results results;
  private final Display display;

  /** Picks up where the store and the journal left off. It shows nothing until {@link #add}. */
  public Engine(
      Turbine turbine, Journal journal, Store store, TagBoard board, Patience patience, Clock clock)
      throws IOException {
    this.turbine = turbine;
    this.journal = journal;
    this.store = store;
    this.board = board;
    EngineSettings settings = EngineSettings.of(turbine);
    ledger = new Ledger(journal, store, settings.learnFrom(), clock);
    lanes = new Lanes(store.cursors(), patience);
    results = new Results(turbine, journal, store, clock);
    display = new Display(board, results, lanes, ledger, settings.staleAfter(), clock);
  }

  /**
   * Starts monitors, in place of any of their names, and refreshes the tags. One that cannot start
   * shows in the appliance's health and keeps its cursor.
   *
   * @return those for which the store failed; add them again later
   */
  public synchronized List<Monitor> add(
      List<Monitor> monitors, Function<Monitor, String> releaseOf) {
    List<Monitor> deferred = new ArrayList<>();
    for (Monitor monitor : monitors) {
      try {
        start(monitor, releaseOf.apply(monitor));
      } catch (IOException e) {
        lanes.of(monitor.name()).detach("cannot load its state: " + e.getMessage());
        deferred.add(monitor);
      }
    }
    changed();
    return deferred;
  }

  /** Starts monitors that will never be replaced by another release. */
  public List<Monitor> add(List<Monitor> monitors) {
    return add(monitors, monitor -> "");
  }

  public Examiner examiner() {
    return new Examination(this, turbine, journal, store, ledger, lanes, results, display);
  }

  private void start(Monitor monitor, String release) throws IOException {
    Lane lane = lanes.of(monitor.name());
    try {
      Succession.Start start = new Succession(turbine, journal, store).admit(monitor, release);
      Worker worker = new Worker(monitor, turbine, store, journal);
      if (lanes.leadBackTo(worker.name(), worker.follows())) {
        throw new IllegalStateException("it follows a monitor that follows it");
      }
      results.adopt(worker);
      lane.attach(worker, start);
      Thread thread = new Thread(() -> work(lane, worker), "windhover-monitor-" + worker.name());
      thread.setDaemon(true);
      thread.start();
    } catch (RuntimeException | LinkageError e) {
      LOG.error("The monitor {} cannot start", lane.monitor(), e);
      lane.refuse("cannot start: " + e.getMessage());
    }
  }

  /** Returns at once. What the monitor is working on is dropped, and left to its successor. */
  public synchronized void remove(Monitor monitor) {
    for (Lane lane : lanes.all()) {
      Worker worker = lane.worker();
      if (worker != null && worker.runs(monitor)) {
        lane.detach("is stopped");
      }
    }
    changed();
  }

  /** Call it about once a second: silence and hanging show only as time passes. */
  public synchronized void refresh() {
    display.refresh();
  }

  /** Waits until every monitor that is waited for is through with all recordings. */
  public synchronized void awaitIdle() throws InterruptedException {
    while (backlog() > 0) {
      wait(RECHECK_MILLIS);
    }
  }

  /** The tags of that measurement's monitors, as they stand. */
  public synchronized List<Reading> readings(String measurement) {
    return display.readings(job -> job.measurement().equals(measurement));
  }

  /** See {@link io.windhover.api.recording.Intake#submit}. */
  public boolean submit(Recording recording, String identity) throws IOException {
    if (turbine.measurement(recording.measurement()).isEmpty()) {
      throw new IllegalArgumentException("no measurement is named " + recording.measurement());
    }
    boolean taken = ledger.add(recording, identity);
    synchronized (this) {
      notifyAll();
    }
    return taken;
  }

  public synchronized long backlog() {
    long last = ledger.last();
    return Math.max(0, last - lanes.slowest(last));
  }

  /** See {@link io.windhover.api.appliance.Learning#restart}. */
  public boolean relearn(String measurement) throws IOException {
    boolean known = turbine.measurement(measurement).isPresent();
    if (known) {
      ledger.requestLearning(measurement);
    }
    return known;
  }

  public Optional<Instant> lastTaken(String measurement) {
    return ledger.lastArrival(measurement).map(Arrival::time);
  }

  @Override
  public synchronized List<Alarm> open() {
    return results.openAlarms();
  }

  @Override
  public List<Alarm> past(long beforeId, int limit) throws IOException {
    return limit < 1 ? List.of() : store.pastAlarms(beforeId, Math.min(limit, MAX_PAGE));
  }

  @Override
  public Tags.Subscription subscribe(Consumer<Alarm> listener) {
    return results.subscribe(listener);
  }

  @Override
  public Optional<Recording> recording(long id) throws IOException {
    return journal.kept(id).map(Journal.Entry::recording);
  }

  @Override
  public synchronized boolean acknowledge(long id, String user, String comment) throws IOException {
    return results.acknowledge(id, user, comment);
  }

  /** Nothing is journalled or committed after this returns. The tags stay, for a successor. */
  @Override
  public synchronized void close() {
    ledger.close();
    lanes.all().forEach(lane -> lane.detach("is stopped"));
    display.withdrawSilences();
    notifyAll();
  }

  private void work(Lane lane, Worker worker) {
    String part = "Results of " + worker.name();
    for (long next = awaitTurn(lane, worker); next != 0; next = awaitTurn(lane, worker)) {
      try {
        commit(lane, worker, worker.assess(next));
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

  /** The next recording, once those that the worker follows are through with it; 0 to stop. */
  private synchronized long awaitTurn(Lane lane, Worker worker) {
    while (worker.equals(lane.worker())) {
      long next = journal.after(lane.cursor());
      if (next != 0 && next <= ledger.last() && lanes.areThrough(worker.follows(), next)) {
        lane.begin();
        return next;
      }
      try {
        wait(RECHECK_MILLIS);
      } catch (InterruptedException e) {
        LOG.debug("The monitor {} left its thread interrupted", worker.name(), e);
      }
    }
    return 0;
  }

  private synchronized void commit(Lane lane, Worker worker, Outcome outcome) throws IOException {
    if (worker.equals(lane.worker())) {
      Outcome kept =
          isOldNews(lane, outcome) ? results.commitUnpublished(outcome) : results.commit(outcome);
      worker.committed(kept.commit());
      lane.finish(kept.commit().sequence(), kept);
      changed();
    }
  }

  /** After a rollback, a monitor catches up in silence, and then says how things stand now. */
  private boolean isOldNews(Lane lane, Outcome outcome) {
    long sequence = outcome.commit().sequence();
    return lane.repeats(sequence)
        && Optional.ofNullable(outcome.measurement())
            .flatMap(ledger::lastArrival)
            .filter(last -> last.sequence() == sequence)
            .isEmpty();
  }

  private void changed() {
    display.refresh();
    notifyAll();
  }

  private static void pause() {
    try {
      Thread.sleep(RECHECK_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
