package io.windhover.driver.simulator;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.internal.SimulatedFaults;
import io.windhover.api.recording.Intake;
import io.windhover.api.tag.Status;
import io.windhover.serving.Threads;
import io.windhover.simulation.Simulation;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a simulated turbine in fast time. Idle unless the turbine has a simulator section. */
@Component(immediate = true)
public final class SimulatorDriver implements SimulatedFaults {

  private static final Logger LOG = LoggerFactory.getLogger(SimulatorDriver.class);
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(10);

  private final Appliance appliance;
  private final Thread thread;

  private final Injections injections;

  /** Wakes the thread without an interrupt, which would close any file that the intake writes. */
  private final Semaphore news = new Semaphore(0);

  private volatile boolean stopping;

  @Activate
  public SimulatorDriver(@Reference Appliance appliance, @Reference Intake intake) {
    this.appliance = appliance;
    injections = new Injections(appliance.turbine());
    thread = Threads.daemon("simulator", () -> run(intake));
    if (appliance.turbine().settings().get(Simulation.SECTION).isPresent()) {
      thread.start();
    }
  }

  @Override
  public List<Fault> faults() {
    return injections.faults();
  }

  @Override
  public List<String> truth() {
    return injections.truth();
  }

  @Override
  public boolean set(String name, boolean injected) {
    boolean known = injections.set(name, injected);
    if (injections.isPending()) {
      news.release();
    }
    return known;
  }

  @Deactivate
  void stop() throws InterruptedException {
    stopping = true;
    news.release();
    thread.join(STOP_PATIENCE.toMillis());
    appliance.withdraw(Feed.PART);
  }

  private void run(Intake intake) {
    try {
      Feed feed = new Feed(appliance, intake, injections);
      while (!stopping) {
        long due = System.nanoTime() + feed.step().toNanos();
        if (news.tryAcquire(due - System.nanoTime(), TimeUnit.NANOSECONDS)) {
          news.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      LOG.error("The simulator has stopped", e);
      appliance.report(Feed.PART, Status.ALARM, "Stopped: " + e.getMessage());
    }
  }
}
