package io.windhover.monitor.structure;

import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.statistics.Scatter;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.MathArrays;

/**
 * What temperature may do to an indicator beyond what was expected. It scales the stiffness nearly
 * alike everywhere, so it shows as a shift that all frequencies have in common. Unless the
 * temperature is allowed for, that shift is no evidence of damage. Nor is the rest of a deviation,
 * as far as it is small beside the shift: a foundation does not follow the air, and the shift acts
 * differently in each kind of weather.
 */
final class Warmth {

  /** The standard deviation of the common shift over the seasons, as a share: some 15 K. */
  private static final double SEASONS = 0.005;

  /** The seasons are taken to explain a shift of up to this share, or else no loss could alarm. */
  private static final double GREATEST_SHIFT = 2 * SEASONS;

  static final ToDoubleFunction<Deviation> NO_DOUBT = deviation -> 0;

  private final boolean allowedFor;
  private final double usualShift;
  private final double[] allowance;

  /** For {@code quickening} see {@link Features#quickening}. */
  Warmth(double[] quickening, boolean allowedFor) {
    this.allowedFor = allowedFor;
    usualShift = allowedFor ? 0 : SEASONS;
    allowance = MathArrays.scale(usualShift, quickening);
  }

  /** One standard deviation of the common shift, as it shows in the indicator. */
  double[] allowance() {
    return allowance;
  }

  /**
   * The share of the side effects that so many recordings in a row have in common. Weather lasts,
   * so it falls more slowly than for independent ones: to about a third in two days.
   */
  static double lasting(int recordings) {
    return Math.pow(recordings, -0.25);
  }

  /** The share by which all frequencies are most likely higher than expected. */
  double shift(Deviation deviation) {
    return usualShift * Vectors.dot(allowance, deviation.weighed());
  }

  /**
   * The size of the side effects in one recording, with the sign of its shift. They are about as
   * large as the mean effect of the shift itself.
   *
   * @param scatter which includes the {@link #allowance}
   * @param usual the distance of a healthy recording, and the unit of the result
   */
  ToDoubleFunction<Deviation> doubt(Scatter scatter, double usual) {
    if (allowedFor) {
      return NO_DOUBT;
    }
    // By Sherman and Morrison, this takes the allowance out of the scatter again.
    double within = Vectors.dot(allowance, scatter.weigh(allowance));
    double distance = Math.sqrt(Math.max(0, within) / Math.max(Math.ulp(1.0), 1 - within));
    double perShift = distance / usualShift / usual;
    return deviation ->
        perShift * Math.max(-GREATEST_SHIFT, Math.min(GREATEST_SHIFT, shift(deviation)));
  }
}
