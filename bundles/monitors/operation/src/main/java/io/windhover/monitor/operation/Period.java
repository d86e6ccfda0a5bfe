package io.windhover.monitor.operation;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A stretch of time that has not been counted yet, and whose wind is known.
 *
 * @param wind in m/s
 * @param power in kW
 * @param yaw in compass degrees
 */
record Period(
    Instant start, double seconds, double wind, OptionalDouble power, OptionalDouble yaw) {

  static final double SECONDS_PER_HOUR = 3600;

  /** Empty without a wind speed, or with a negative one. */
  static Optional<Period> of(Recording recording, double seconds) {
    Conditions conditions = recording.conditions();
    return conditions.get(Condition.WIND_SPEED).stream()
        .filter(wind -> wind >= 0)
        .mapToObj(
            wind ->
                new Period(
                    recording.time(),
                    seconds,
                    wind,
                    conditions.get(Condition.POWER),
                    conditions.get(Condition.YAW)))
        .findFirst();
  }

  /** Whether the turbine is known to have given no power. */
  boolean isIdle() {
    return power.isPresent() && power.getAsDouble() <= 0;
  }
}
