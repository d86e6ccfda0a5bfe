package io.windhover.engine.service;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.recording.Intake;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Status;
import io.windhover.engine.Engine;
import io.windhover.engine.EngineSettings;
import io.windhover.engine.Patience;
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.journal.Journal;
import io.windhover.store.Store;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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
 * Runs the engine on whichever monitors are registered. Opening the store takes seconds and may
 * fail, so it is tried in the background until it works; only then are the services offered.
 */
@Component(service = {})
public final class EngineService {

  static final String PART = "Engine";

  private final BundleContext context;
  private final ApplianceService appliance;
  private final Store store;
  private final Queue<Monitor> waiting = new ArrayDeque<>();
  private final Queue<ServiceRegistration<?>> offered = new ConcurrentLinkedQueue<>();
  private final Ticker ticker;
  private @Nullable Engine engine;
  private boolean stopped;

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
    waiting.add(monitor);
    startWaiting();
  }

  synchronized void removeMonitor(Monitor monitor) {
    if (!waiting.remove(monitor) && engine != null) {
      engine.remove(monitor);
    }
  }

  @Deactivate
  void stop() {
    ticker.close();
    synchronized (this) {
      stopped = true;
      if (engine != null) {
        engine.close();
      }
    }
    withdrawServices();
    appliance.report(PART, Status.UNKNOWN, "Waiting for the store");
  }

  private void tick() {
    Engine running = running();
    if (running != null) {
      running.refresh();
      startWaiting();
      return;
    }
    try {
      Engine opened = open();
      if (adopt(opened)) {
        offer(opened);
      }
    } catch (IOException e) {
      appliance.report(PART, Status.ALARM, "Cannot start, and keeps trying: " + e.getMessage());
    }
  }

  private synchronized @Nullable Engine running() {
    return engine;
  }

  private Engine open() throws IOException {
    long quota = EngineSettings.of(appliance.turbine()).journalQuota();
    Journal journal = new FileJournal(appliance.dataFolder().resolve("journal"), quota);
    return new Engine(
        appliance.turbine(),
        journal,
        store,
        appliance.board(),
        Patience.APPLIANCE,
        Clock.systemUTC());
  }

  private synchronized boolean adopt(Engine opened) {
    if (!stopped) {
      engine = opened;
      startWaiting();
    }
    return !stopped;
  }

  private synchronized void startWaiting() {
    if (engine == null || stopped) {
      return;
    }
    try {
      for (Monitor next = waiting.peek(); next != null; next = waiting.peek()) {
        engine.add(next);
        waiting.remove();
      }
      appliance.report(PART, Status.OK, "Journal and database are in " + appliance.dataFolder());
    } catch (IOException e) {
      appliance.report(PART, Status.ALARM, "Cannot load a monitor's state: " + e.getMessage());
    }
  }

  /** Outside the lock, since registering activates drivers and bridges on this thread. */
  private void offer(Engine opened) {
    offered.add(context.registerService(Plots.class, new StoredPlots(store), null));
    offered.add(context.registerService(Alarms.class, opened, null));
    offered.add(context.registerService(Intake.class, opened, null));
    if (isStopped()) {
      withdrawServices();
    }
  }

  private synchronized boolean isStopped() {
    return stopped;
  }

  private void withdrawServices() {
    for (ServiceRegistration<?> next = offered.poll(); next != null; next = offered.poll()) {
      next.unregister();
    }
  }

  private record StoredPlots(Store store) implements Plots {
    @Override
    public List<Summary> summaries() throws IOException {
      return store.plotSummaries();
    }

    @Override
    public Optional<Plot> plot(String name) throws IOException {
      return store.plot(name);
    }
  }
}
