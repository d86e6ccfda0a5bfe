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
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.Gauges;
import io.windhover.store.Examiner;
import io.windhover.store.Store;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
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

  private record Running(Engine engine, Turbine turbine) {}

  private final BundleContext context;
  private final ApplianceService appliance;
  private final Store store;
  private final List<Monitor> registered = new ArrayList<>();
  private final List<Monitor> waiting = new ArrayList<>();
  private final Deque<ServiceRegistration<?>> offered = new ConcurrentLinkedDeque<>();
  private final Ticker ticker;
  private volatile @Nullable Running running;
  private volatile boolean stopped;

  @Activate
  public EngineService(
      BundleContext context, @Reference ApplianceService appliance, @Reference Store store) {
    this.context = context;
    this.appliance = appliance;
    this.store = store;
    ticker = new Ticker("windhover-engine", this::tick);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  synchronized void addMonitor(Monitor monitor) {
    registered.add(monitor);
    waiting.add(monitor);
    startWaiting();
  }

  synchronized void removeMonitor(Monitor monitor) {
    registered.remove(monitor);
    if (!waiting.remove(monitor) && running != null) {
      running.engine.remove(monitor);
    }
  }

  @Deactivate
  void stop() {
    stopped = true;
    ticker.close();
    withdrawServices();
    synchronized (this) {
      if (running != null) {
        running.engine.close();
        running.engine.refresh(); // Shows its tags as out of service.
        running = null;
      }
    }
    appliance.report(PART, Status.UNKNOWN, "Waiting for the store");
  }

  private void tick() {
    Turbine turbine = appliance.turbine();
    Running present = running;
    if (present != null && present.turbine.equals(turbine)) {
      startWaiting();
      return;
    }
    withdrawServices();
    closeEngine();
    try {
      Engine engine = open(turbine);
      if (adopt(new Running(engine, turbine))) {
        offer(engine);
      }
    } catch (IOException | RuntimeException e) {
      if (present != null) {
        present.engine.refresh(); // Shows its tags as out of service.
      }
      appliance.report(PART, Status.ALARM, "Cannot start, and keeps trying: " + e.getMessage());
    }
  }

  private Engine open(Turbine turbine) throws IOException {
    long quota = EngineSettings.of(turbine).journalQuota();
    Journal journal = new FileJournal(appliance.dataFolder().resolve("journal"), quota);
    return new Engine(
        turbine, journal, store, appliance.board(), Patience.APPLIANCE, Clock.systemUTC());
  }

  private synchronized void closeEngine() {
    if (running != null) {
      running.engine.close();
      running = null;
    }
  }

  private synchronized boolean adopt(Running opened) {
    if (stopped) {
      return false;
    }
    running = opened;
    waiting.clear();
    waiting.addAll(registered);
    startWaiting();
    return true;
  }

  /** Also brings the tags up to date, which must happen each second. */
  private synchronized void startWaiting() {
    if (running == null) {
      return;
    }
    waiting.retainAll(running.engine.add(waiting, EngineService::releaseOf));
    appliance.board().gauge(Gauges.BACKLOG, running.engine.backlog());
    appliance.report(PART, Status.OK, "Journal and database are in " + appliance.dataFolder());
  }

  /** Outside the lock, since registering activates drivers and bridges on this thread. */
  private void offer(Engine engine) {
    EngineFacets facets = new EngineFacets(engine, store, appliance.liveConditions());
    offered.add(context.registerService(Plots.class, facets, null));
    offered.add(context.registerService(History.class, facets, null));
    offered.add(context.registerService(Learning.class, engine::relearn, null));
    offered.add(context.registerService(Examiner.class, engine.examiner(), null));
    offered.add(context.registerService(Alarms.class, engine, null));
    offered.add(context.registerService(Intake.class, facets, null));
    if (stopped) {
      withdrawServices();
    }
  }

  private static String releaseOf(Monitor monitor) {
    return FrameworkUtil.getBundle(monitor.getClass()).getVersion().toString();
  }

  private void withdrawServices() {
    for (ServiceRegistration<?> last = offered.pollLast();
        last != null;
        last = offered.pollLast()) {
      last.unregister();
    }
  }
}
