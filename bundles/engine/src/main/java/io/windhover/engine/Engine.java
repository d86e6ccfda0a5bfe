package io.windhover.engine;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Subscription;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.Findings;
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

/** Gives each monitor each recording once, in order, on a thread of its own; see {@link Crew}. */
public final class Engine implements Alarms, AutoCloseable {

  private final Turbine turbine;
  private final Journal journal;
  private final Store store;
  private final Timekeeper time;
  private final Ledger ledger;
  private final Lanes lanes;
  private final AlarmDesk alarms;
  private final Findings findings;
  private final Results results;
  private final Display display;
  private final Watch watch;
  private final Chronicle chronicle;
  private final Crew crew;
  private boolean closed;

  /** With a clock that never jumps. */
  public Engine(
      Turbine turbine, Journal journal, Store store, TagBoard board, Patience patience, Clock clock)
      throws IOException {
    this(turbine, journal, store, board, patience, Timekeeper.of(clock));
  }

  /** Picks up where the store and the journal left off. It shows nothing until {@link #add}. */
  public Engine(
      Turbine turbine,
      Journal journal,
      Store store,
      TagBoard board,
      Patience patience,
      Timekeeper time)
      throws IOException {
    this.turbine = turbine;
    this.journal = journal;
    this.store = store;
    this.time = time;
    EngineSettings settings = EngineSettings.of(turbine);
    ledger = new Ledger(turbine, journal, store, time);
    lanes = new Lanes(store.cursors(), patience);
    alarms = new AlarmDesk(journal, store, ledger.last());
    findings = new Findings();
    results = new Results(turbine, store, findings, alarms, time);
    display = new Display(board, findings, lanes, ledger, settings.staleAfter(), time);
    if (ledger.foundStoreBehind()) {
      display.awaitReplay();
    }
    watch = new Watch(board, alarms, time);
    chronicle = new Chronicle(board, store, time);
    Workload workload = new Workload(Runtime.getRuntime().maxMemory());
    crew =
        new Crew(
            this, turbine, journal, store, board, ledger, lanes, results, display, watch, chronicle,
            workload);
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
        crew.start(monitor, releaseOf.apply(monitor));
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

  public synchronized boolean runs(Monitor monitor) {
    return lanes
        .find(monitor.name())
        .map(Lane::worker)
        .filter(worker -> worker.runs(monitor))
        .isPresent();
  }

  public Examiner examiner() {
    return new Examination(
        this, turbine, journal, store, ledger, lanes, findings, results, display);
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

  /**
   * Call it about once a second: silence, hanging and the end of patience show only as time passes.
   */
  public synchronized void refresh() {
    crew.relieveHung();
    changed();
    if (!closed) {
      watch.look();
      if (!display.isReplaying()) {
        chronicle.look(assessed());
      }
    }
  }

  /** Shows the stored results as stale until they are up to date, as after a restored database. */
  public synchronized void awaitReplay() {
    display.awaitReplay();
  }

  public synchronized boolean isReplaying() {
    return display.isReplaying();
  }

  /** The last recording that every monitor that is waited for is through with. */
  public synchronized long assessed() {
    return lanes.slowest(ledger.last());
  }

  /** Waits until that recording is {@link #assessed}. */
  public synchronized void awaitAssessed(long sequence) throws InterruptedException {
    while (assessed() < sequence) {
      wait();
    }
  }

  /** The observer is called under the engine's lock, and so holds up every monitor. */
  public synchronized void onStep(Consumer<Step> observer) {
    display.observe(observer);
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
    return alarms.open();
  }

  @Override
  public List<Alarm> past(long beforeId, int limit) throws IOException {
    return limit < 1 ? List.of() : store.pastAlarms(beforeId, Math.min(limit, MAX_PAGE));
  }

  @Override
  public Subscription subscribe(Consumer<Alarm> listener) {
    return alarms.subscribe(listener);
  }

  @Override
  public Optional<Recording> recording(long id) throws IOException {
    return journal.kept(id).map(Journal.Entry::recording);
  }

  @Override
  public synchronized boolean acknowledge(long id, String user, String comment) throws IOException {
    return alarms.acknowledge(id, new Alarm.Acknowledgement(user, time.now(), comment));
  }

  /** Nothing is journalled or committed after this returns. The tags stay, for a successor. */
  @Override
  public synchronized void close() {
    closed = true;
    ledger.close();
    alarms.handOver();
    lanes.all().forEach(lane -> lane.detach("is stopped"));
    display.withdrawSilences();
    notifyAll();
  }

  private void changed() {
    display.refresh();
    notifyAll();
  }
}
