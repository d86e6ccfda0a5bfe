package io.windhover.monitor.commissioning;

import java.util.Locale;

/**
 * A measured angle in degrees, clockwise from above.
 *
 * @param degrees from -180 to 180
 * @param uncertainty to either side
 */
record Angle(double degrees, double uncertainty) {

  Angle plus(Angle other) {
    return new Angle(
        Math.IEEEremainder(degrees + other.degrees, 360),
        Math.hypot(uncertainty, other.uncertainty));
  }

  /** Whether it is beyond the tolerance even at the near end of its uncertainty. */
  boolean exceeds(double tolerance) {
    return Math.abs(degrees) - uncertainty > tolerance;
  }

  String text() {
    return String.format(Locale.ROOT, "%+d° ± %d°", Math.round(degrees), Math.round(uncertainty));
  }
}
