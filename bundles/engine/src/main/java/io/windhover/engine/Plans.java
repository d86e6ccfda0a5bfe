package io.windhover.engine;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Asks a monitor for its plans on a thread of its own, so that one that hangs stops nothing else.
 */
final class Plans {

  private static final Duration LIMIT = Duration.ofMinutes(1);

  private Plans() {}

  /**
   * Lets through what the monitor throws.
   *
   * @throws SettingsException also if it takes too long, with a {@link TimeoutException} as its
   *     cause
   */
  static Map<Measurement, Plan> of(Monitor monitor, Turbine turbine) {
    return of(monitor, turbine, LIMIT);
  }

  static Map<Measurement, Plan> of(Monitor monitor, Turbine turbine, Duration limit) {
    try {
      return CompletableFuture.supplyAsync(() -> ask(monitor, turbine), Plans::startThread)
          .orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS)
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      if (e.getCause() instanceof Error thrown) {
        throw thrown;
      }
      SettingsException overdue =
          new SettingsException(
              "the monitor %s made no plan of this turbine within %d s"
                  .formatted(monitor.name(), limit.toSeconds()));
      overdue.initCause(e.getCause());
      throw overdue;
    }
  }

  private static Map<Measurement, Plan> ask(Monitor monitor, Turbine turbine) {
    Map<Measurement, Plan> plans = new LinkedHashMap<>();
    for (Measurement measurement : turbine.measurements()) {
      plans.put(measurement, monitor.plan(turbine, measurement));
    }
    return plans;
  }

  private static void startThread(Runnable work) {
    Thread thread = new Thread(work, "windhover-plan");
    thread.setDaemon(true);
    thread.start();
  }
}
