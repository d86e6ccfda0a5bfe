package io.windhover.monitor.commissioning;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import java.util.OptionalDouble;

/** Reads the direction of the nacelle. */
final class Yaw {

  /** In degrees. Cables allow a few turns; controllers write values like -9999 for "unknown". */
  private static final double GREATEST = 900;

  private Yaw() {}

  static OptionalDouble radians(Conditions conditions) {
    return conditions.get(Condition.YAW).stream()
        .filter(yaw -> Math.abs(yaw) <= GREATEST)
        .map(Math::toRadians)
        .findFirst();
  }
}
