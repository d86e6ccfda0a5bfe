package io.windhover.driver.modbus;

import io.windhover.acquisition.Backoff;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.serving.Threads;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Polls the devices of {@code conditions.modbus}, and reports how each fares. */
@Component(service = {})
public final class ModbusDriver implements AutoCloseable {

  private static final Duration GRACE = Duration.ofSeconds(10);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(3);
  private static final Duration REPORT_EVERY = Duration.ofMillis(250);

  private final Appliance appliance;
  private final List<Line> lines;
  private final Map<String, Appliance.Health> reported = new HashMap<>();
  private final CountDownLatch closing = new CountDownLatch(1);

  @Activate
  public ModbusDriver(@Reference Appliance appliance, @Reference Intake intake) {
    this(appliance, intake, Link::to, GRACE);
  }

  ModbusDriver(Appliance appliance, Intake intake, Function<Endpoint, Link> links, Duration grace) {
    this.appliance = appliance;
    lines =
        Device.readAll(appliance.turbine()).stream()
            .collect(Collectors.groupingBy(Device::endpoint))
            .entrySet()
            .stream()
            .map(line -> new Line(line.getValue(), () -> links.apply(line.getKey()), intake, grace))
            .toList();
    if (!lines.isEmpty()) {
      lines.forEach(Line::start);
      Threads.daemon("modbus-health", this::keepReporting).start();
    }
  }

  @Deactivate
  @Override
  public void close() {
    closing.countDown();
    lines.forEach(Line::stop);
    Instant deadline = Backoff.STEADY_CLOCK.instant().plus(STOP_LIMIT);
    lines.forEach(line -> line.awaitStop(deadline));
    withdraw();
  }

  /** Apart from the polling, so that health worsens even if no poll ever returns. */
  private void keepReporting() {
    try {
      do {
        report();
      } while (!closing.await(REPORT_EVERY.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void report() {
    for (Line line : lines) {
      for (Appliance.Health health : line.health()) {
        if (closing.getCount() > 0 && !health.equals(reported.put(health.part(), health))) {
          appliance.report(health.part(), health.status(), health.reason());
        }
      }
    }
  }

  private synchronized void withdraw() {
    reported.keySet().forEach(appliance::withdraw);
  }
}
