package io.windhover.monitor.loads;

import io.windhover.api.settings.Settings;
import io.windhover.mechanics.fatigue.Curve;
import io.windhover.mechanics.fatigue.Powers;
import io.windhover.numerics.fatigue.Rainflow;

/**
 * How the cycles at a spot are weighed. Stress is in MPa.
 *
 * @param factor on the measured stress, as for a notch
 * @param preload the steady stress that no sensor shows, as from weight and prestress
 * @param slope the exponent of the equivalent range
 */
record Rating(Curve curve, double factor, double preload, double slope) {

  /**
   * The sums that are kept: the damage, also with 5 % less and more stress; and Σ n range^slope.
   */
  static final int DAMAGE = 0;

  static final int MILD = 1;
  static final int HARSH = 2;
  static final int POWERS = 3;
  static final int SUMS = 4;

  private static final double[] STRESS_SCALES = {1, 0.95, 1.05};

  static Rating read(Settings spot, double slope) {
    Curve curve = Curve.read(spot.get("curve"));
    Settings preload = spot.get("preload");
    if (curve.mindsMean() && !preload.isPresent()) {
      throw spot.error(
          "is concrete, and so needs a preload: the MPa from weight and prestress, such as -15");
    }
    if (curve.mindsMean() && preload.number(-2000, 2000) > 0) {
      throw preload.error(
          "is a tension, under which concrete would show no damage; compression is negative");
    }
    return new Rating(
        curve,
        spot.get("factor").or(1).number(0.01, 100),
        preload.or(0).number(-2000, 2000),
        slope);
  }

  /** See {@link Figures}. */
  String figures() {
    return Figures.of(curve.parameters()) + " " + Figures.of(factor, preload, slope);
  }

  /** At the spot, of a measured one. */
  double stress(double measured) {
    return factor * measured + preload;
  }

  /** The greatest size that the stress at the spot takes in a measured history. */
  double peak(double[] history) {
    double peak = 0;
    for (double measured : history) {
      double size = Math.abs(stress(measured));
      peak = size > peak ? size : peak; // Unlike Math.max, this passes over a gap.
    }
    return peak;
  }

  /** Adds measured cycles to those {@link #SUMS}. */
  Rainflow.Cycles into(double[] sums) {
    return (range, mean, count) -> {
      for (int sum = 0; sum < STRESS_SCALES.length; sum++) {
        double scale = STRESS_SCALES[sum];
        sums[sum] += count * curve.damage(scale * factor * range, scale * stress(mean));
      }
      sums[POWERS] += count * Powers.of(factor * range, slope);
    };
  }
}
