package io.windhover.monitor.rotor;

import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.statistics.RidgeRegression;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/**
 * How healthy blades differ in their flapwise bending. A sensor's zero, a pitch offset and an
 * unequal stiffness or gain each act otherwise, so each has a term.
 */
final class Balance {

  /** What each may be, and the scatter of a spell, in the same order: m, degrees, a share, m. */
  private static final double ZERO = 1;

  private static final double OFFSET = 0.3;
  private static final double GAIN = 0.03;
  private static final double SCATTER = 0.1;

  private final RidgeRegression regression;

  /** From one or more healthy spells. */
  Balance(List<Spell> healthy) {
    regression =
        new RidgeRegression(
            healthy.stream().map(each -> terms(each.leverage(), each.expected())).toList(),
            healthy.stream().map(each -> aboutMean(each.bends())).toList());
  }

  /**
   * By how many metres each blade bends more than the twin, less what the twin misses in all three
   * and less what that blade is off when healthy.
   */
  double[] surplus(double[] bends, double leverage, double expected) {
    double[] surplus = aboutMean(Arrays.stream(bends).map(bend -> bend - expected).toArray());
    Vectors.addTo(surplus, -1, regression.predict(terms(leverage, expected)));
    return surplus;
  }

  static double[] aboutMean(double[] values) {
    double mean = StatUtils.mean(values);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double[] terms(double leverage, double level) {
    return new double[] {ZERO / SCATTER, OFFSET * leverage / SCATTER, GAIN * level / SCATTER};
  }
}
