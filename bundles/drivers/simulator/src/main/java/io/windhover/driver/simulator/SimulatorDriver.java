package io.windhover.driver.simulator;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.api.tag.Status;
import io.windhover.simulation.Simulation;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a simulated turbine in fast time. Idle unless the turbine has a simulator section. */
@Component(
    immediate = true,
    service = {})
public final class SimulatorDriver {

  private static final Logger LOG = LoggerFactory.getLogger(SimulatorDriver.class);
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(10);

  private final Appliance appliance;
  private final Thread thread;

  /** Stops the thread without an interrupt, which would close any file that the intake writes. */
  private final CountDownLatch stopping = new CountDownLatch(1);

  @Activate
  public SimulatorDriver(@Reference Appliance appliance, @Reference Intake intake) {
    this.appliance = appliance;
    thread = new Thread(() -> run(intake), "windhover-simulator");
    thread.setDaemon(true);
    if (appliance.turbine().settings().get(Simulation.SECTION).isPresent()) {
      thread.start();
    }
  }

  @Deactivate
  void stop() throws InterruptedException {
    stopping.countDown();
    thread.join(STOP_PATIENCE.toMillis());
    appliance.withdraw(Feed.PART);
  }

  private void run(Intake intake) {
    try {
      Feed feed = new Feed(appliance, intake);
      long due = System.nanoTime();
      while (!stopping.await(due - System.nanoTime(), TimeUnit.NANOSECONDS)) {
        long started = System.nanoTime();
        due = started + feed.step().toNanos();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      LOG.error("The simulator has stopped", e);
      appliance.report(Feed.PART, Status.ALARM, "Stopped: " + e.getMessage());
    }
  }
}
