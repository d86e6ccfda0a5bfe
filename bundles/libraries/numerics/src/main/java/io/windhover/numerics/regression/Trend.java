package io.windhover.numerics.regression;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The slope of a series, tested as if it had only as many values as are independent.
 *
 * @param error the slope's standard error
 * @param freedom the degrees of freedom of that error
 */
public record Trend(double slope, double error, double freedom) {

  /** Needs at least three values, in order, at times that are not all the same. */
  public static Trend of(double[] times, double[] values) {
    SimpleRegression line = new SimpleRegression();
    for (int at = 0; at < times.length; at++) {
      line.addData(times[at], values[at]);
    }
    double[] residuals = new double[times.length];
    Arrays.setAll(residuals, at -> values[at] - line.predict(times[at]));
    double freedom = Math.max(1, times.length / SerialCorrelation.inflation(residuals) - 2);
    double error = Math.sqrt(line.getSumSquaredErrors() / freedom / line.getXSumSquares());
    return new Trend(line.getSlope(), error, freedom);
  }

  /** With a further, independent standard error on the slope. */
  public Trend doubting(double further) {
    return new Trend(slope, Math.hypot(error, further), freedom);
  }

  /** The probability of so steep a slope, up or down, if there is no trend. */
  public double probability() {
    return slope == 0
        ? 1
        : 2 * new TDistribution(freedom).cumulativeProbability(-Math.abs(slope / error));
  }
}
