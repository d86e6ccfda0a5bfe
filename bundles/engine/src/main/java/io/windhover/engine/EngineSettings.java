package io.windhover.engine;

import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * The engine's part of {@code turbine.yaml}.
 *
 * @param journalQuota in bytes
 * @param staleAfter for each measurement, the silence after which its tags are stale
 */
public record EngineSettings(long journalQuota, Map<String, Duration> staleAfter) {

  private static final int MEGABYTE = 1_000_000;

  public static EngineSettings of(Turbine turbine) {
    long quota = turbine.settings().get("journal").get("quota").or(2000).integer(1, 10_000_000);
    Map<String, Duration> staleAfter = new HashMap<>();
    for (Measurement measurement : turbine.measurements()) {
      double hours = measurement.settings().get("staleAfter").or(24).number(0.001, 100_000);
      staleAfter.put(measurement.name(), Duration.ofSeconds(Math.round(hours * 3600)));
    }
    return new EngineSettings(quota * MEGABYTE, Map.copyOf(staleAfter));
  }
}
