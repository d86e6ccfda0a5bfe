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

  /** Controllers write values like -9999 for "unknown", and those are taken as such. */
  static Optional<Period> of(Recording recording, double seconds) {
    Conditions conditions = recording.conditions();
    return within(conditions.get(Condition.WIND_SPEED), 0, 90).stream()
        .mapToObj(
            wind ->
                new Period(
                    recording.time(),
                    seconds,
                    wind,
                    within(conditions.get(Condition.POWER), -900, 50_000),
                    within(conditions.get(Condition.YAW), -900, 3600)))
        .findFirst();
  }

  /** Whether the turbine is known to have given no power. */
  boolean isIdle() {
    return power.isPresent() && power.getAsDouble() <= 0;
  }

  private static OptionalDouble within(OptionalDouble value, double least, double greatest) {
    return value.stream().filter(each -> each >= least && each <= greatest).findFirst();
  }
}
