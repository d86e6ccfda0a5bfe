package io.windhover.engine.service;

import io.windhover.api.appliance.Learning;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.plot.Plots;
import io.windhover.api.recording.Intake;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.Engine;
import io.windhover.engine.EngineSettings;
import io.windhover.engine.Patience;
import io.windhover.engine.Watch;
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.tags.Gauges;
import io.windhover.engine.tags.TagBoard;
import io.windhover.engine.upkeep.Disk;
import io.windhover.engine.upkeep.Keeper;
import io.windhover.store.DurableStore;
import io.windhover.store.Examiner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Runs an engine on whichever monitors are registered, and a new one for each new configuration.
 * Opening the store takes seconds and may fail, so it is tried in the background until it works;
 * only then are the services offered.
 */
@Component(service = {})
public final class EngineService {

  static final String PART = "Engine";

  /** Examining the database is costly, and what ails it seldom passes in a second. */
  private static final Duration BETWEEN_REPAIRS = Duration.ofSeconds(5);

  private record Running(Engine engine, Turbine turbine, Keeper keeper) {
    void close() {
      keeper.close();
      engine.close();
    }
  }

  private final BundleContext context;
  private final ApplianceService appliance;
  private final DurableStore store;
  private final Roster roster = new Roster();
  private final Deque<ServiceRegistration<?>> offered = new ConcurrentLinkedDeque<>();
  private final Ticker ticker;
  private final Ticker upkeep;
  private volatile @Nullable Running running;
  private volatile boolean stopped;
  private @Nullable Long lastRepair;

  @Activate
  public EngineService(
      BundleContext context, @Reference ApplianceService appliance, @Reference DurableStore store) {
    this.context = context;
    this.appliance = appliance;
    this.store = store;
    ticker = new Ticker("windhover-engine", this::tick);
    upkeep = new Ticker("windhover-upkeep", this::tend);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  synchronized void addMonitor(Monitor monitor) {
    roster.add(monitor);
  }

  synchronized void removeMonitor(Monitor monitor) {
    roster.remove(monitor);
  }

  @Deactivate
  void stop() {
    stopped = true;
    ticker.close();
    upkeep.close();
    closeEngine().ifPresent(Engine::refresh); // Shows its tags as out of service.
    appliance.report(PART, Status.UNKNOWN, "Waiting for the store");
  }

  /** An engine whose store has failed stays until that is repaired, so that it can tell of it. */
  private void tick() {
    Turbine turbine = appliance.turbine();
    Running present = running;
    boolean failed = store.hasFailed();
    boolean repaired = failed && repair();
    if (present != null && !repaired && (failed || present.turbine.equals(turbine))) {
      look();
      return;
    }
    Optional<Engine> former = closeEngine();
    if (repaired) {
      store.resume();
    }
    try {
      Running opened = open(turbine);
      if (adopt(opened)) {
        offer(opened);
      }
    } catch (IOException | RuntimeException | Error e) {
      // One that was adopted but not offered would run on for good, with no driver to feed it.
      closeEngine().or(() -> former).ifPresent(Engine::refresh);
      if (!stopped) {
        appliance.report(PART, Status.ALARM, "Cannot start, and keeps trying: " + e.getMessage());
      }
    }
  }

  /** Not before some monitor is there: without any, all recordings would count as assessed. */
  private void tend() {
    Running present;
    synchronized (this) {
      present = roster.isEmpty() ? null : running;
    }
    if (present != null) {
      present.keeper.tend();
    }
  }

  private boolean repair() {
    if (lastRepair != null && !appliance.time().hasLasted(lastRepair, BETWEEN_REPAIRS)) {
      return false;
    }
    try {
      store.repair();
      return true;
    } catch (IOException e) {
      // A full disk has its own alarm, and one cause must not raise two.
      if (!stopped && !Disk.isFull(appliance.dataFolder())) {
        appliance.report(
            Watch.DATABASE, Status.ALARM, "It has failed, and is tried again: " + e.getMessage());
      }
      return false;
    } finally {
      lastRepair = appliance.time().steadyMillis();
    }
  }

  private Running open(Turbine turbine) throws IOException {
    Path folder = appliance.dataFolder();
    TagBoard board = appliance.board();
    EngineSettings settings = EngineSettings.of(turbine);
    FileJournal journal = new FileJournal(folder, settings.journalQuota());
    Disk disk = new Disk(journal, folder.toFile()::getUsableSpace, board);
    disk.makeRoom(store.secured());
    Engine engine =
        new Engine(turbine, journal, store, board, Patience.APPLIANCE, appliance.time());
    Keeper keeper =
        new Keeper(
            new Keeper.Premises(folder, settings, journal, disk),
            engine,
            store,
            board,
            appliance.time());
    return new Running(engine, turbine, keeper);
  }

  /** Gives the one that ran. Its tags stay as they are for a successor, until it is refreshed. */
  private Optional<Engine> closeEngine() {
    withdrawServices();
    synchronized (this) {
      Optional<Running> former = Optional.ofNullable(running);
      former.ifPresent(Running::close);
      running = null;
      roster.serve(null);
      return former.map(Running::engine);
    }
  }

  private synchronized boolean adopt(Running opened) {
    if (stopped) {
      opened.close();
      return false;
    }
    running = opened;
    roster.serve(opened.engine);
    look();
    return true;
  }

  /** Brings monitors and tags up to date, which must happen each second. */
  private synchronized void look() {
    if (running == null) {
      return;
    }
    roster.startWaiting();
    running.engine.refresh();
    appliance.board().gauge(Gauges.BACKLOG, running.engine.backlog());
    appliance.report(PART, Status.OK, "Journal and database are in " + appliance.dataFolder());
  }

  /** Outside the lock, since registering activates drivers and bridges on this thread. */
  private void offer(Running opened) {
    Engine engine = opened.engine;
    StoredResults stored = new StoredResults(store);
    Reception reception = new Reception(engine, opened.keeper, appliance.liveConditions());
    offered.add(context.registerService(Plots.class, stored, null));
    offered.add(context.registerService(History.class, stored, null));
    offered.add(context.registerService(Learning.class, engine::relearn, null));
    offered.add(context.registerService(Examiner.class, engine.examiner(), null));
    offered.add(context.registerService(Alarms.class, engine, null));
    offered.add(context.registerService(Intake.class, reception, null));
    if (stopped) {
      withdrawServices();
    }
  }

  private void withdrawServices() {
    for (ServiceRegistration<?> last = offered.pollLast();
        last != null;
        last = offered.pollLast()) {
      last.unregister();
    }
  }
}
