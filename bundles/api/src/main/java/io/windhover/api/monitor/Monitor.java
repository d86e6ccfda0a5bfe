package io.windhover.api.monitor;

import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Turns recordings into tags. A whole monitor:
 *
 * <pre>{@code
 * @Component
 * public final class DurationMonitor implements Monitor {
 *   public String name() {
 *     return "duration";
 *   }
 *
 *   public Plan plan(Turbine turbine, Measurement measurement) {
 *     Tag length = Tag.number("Duration." + measurement.name(), "s", "Length of the recording");
 *     return Plan.run(
 *         List.of(length), (input, result) -> result.set(length, input.recording().seconds()));
 *   }
 * }
 * }</pre>
 *
 * <p>A monitor owns no thread, file, connection or clock, and its fields hold caches only: all that
 * it must remember goes into {@link Result#save}. The engine can then stop it at any moment, and it
 * still assesses each recording exactly once. It needs a public constructor without arguments,
 * since the command line runs it outside the framework.
 */
@ConsumerType
public interface Monitor {

  /** The key of its stored state and cursor, so it never changes. */
  String name();

  /** The monitors whose shared results it needs. It sees each recording after they have. */
  default List<String> follows() {
    return List.of();
  }

  /** Raise this when saved state changes its meaning, and read older versions too. */
  default int stateVersion() {
    return 1;
  }

  /**
   * Reads its settings and decides what to do with one measurement. Quick, and free of effects.
   *
   * @throws io.windhover.api.settings.SettingsException if a setting is wrong
   */
  Plan plan(Turbine turbine, Measurement measurement);
}
