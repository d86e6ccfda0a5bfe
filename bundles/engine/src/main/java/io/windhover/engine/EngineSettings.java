package io.windhover.engine;

import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * The engine's part of {@code turbine.yaml}.
 *
 * @param quota of journal, alarms, database and its backups together, in bytes
 * @param staleAfter for each measurement, the silence after which its tags are stale
 */
public record EngineSettings(long quota, Map<String, Duration> staleAfter) {

  private static final int MEGABYTE = 1_000_000;

  public static EngineSettings of(Turbine turbine) {
    long quota = turbine.settings().get("storage").get("quota").or(10_000).integer(100, 10_000_000);
    Map<String, Duration> staleAfter = new HashMap<>();
    for (Measurement measurement : turbine.measurements()) {
      int seconds = measurement.settings().get("staleAfter").or(86_400).integer(1, 1_000_000_000);
      staleAfter.put(measurement.name(), Duration.ofSeconds(seconds));
    }
    return new EngineSettings(quota * MEGABYTE, Map.copyOf(staleAfter));
  }

  /** The alarms' recordings get a quarter of this besides. */
  public long journalQuota() {
    return quota / 10 * 4;
  }

  /**
   * There may be five at once: one in use, its backup, the next backup, and two that are damaged.
   */
  public long databaseQuota() {
    return quota / 10;
  }
}
