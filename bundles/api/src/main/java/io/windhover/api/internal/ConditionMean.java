package io.windhover.api.internal;

import io.windhover.api.recording.Condition;

/** The mean of a condition over time, in which yaw counts as an angle. Not safe for threads. */
public final class ConditionMean {

  /** Below this the directions cancel, and have no mean. */
  private static final double MIN_RESULTANT = 1e-6;

  private final Condition condition;
  private final boolean angle;
  private double value;
  private double north;
  private double seconds;

  public ConditionMean(Condition condition) {
    this.condition = condition;
    angle = condition == Condition.YAW;
  }

  /** Adds a value that held for so long. One that cannot be, or never held, is left out. */
  public void add(double sample, double heldSeconds) {
    if (heldSeconds > 0 && condition.canBe(sample)) {
      seconds += heldSeconds;
      double share = heldSeconds / seconds;
      value += ((angle ? Math.sin(Math.toRadians(sample)) : sample) - value) * share;
      north += (Math.cos(Math.toRadians(sample)) - north) * share;
    }
  }

  /** How long the values held in all. */
  public double seconds() {
    return seconds;
  }

  /** NaN if there is none. Yaw is from 0 up to 360. */
  public double value() {
    if (seconds == 0 || (angle && Math.hypot(value, north) < MIN_RESULTANT)) {
      return Double.NaN;
    }
    if (!angle) {
      return value;
    }
    // Rounded, so that a steady direction comes back exactly and north is 0 rather than 359.99...
    double degrees = Math.rint(Math.toDegrees(Math.atan2(value, north)) * 1e9) / 1e9;
    return degrees - 360 * Math.floor(degrees / 360);
  }
}
