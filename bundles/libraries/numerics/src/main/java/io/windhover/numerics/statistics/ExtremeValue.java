package io.windhover.numerics.statistics;

import java.util.Arrays;
import org.hipparchus.special.Gamma;

/**
 * The generalised extreme value distribution. It is fitted by probability-weighted moments
 * (Hosking, Wallis and Wood 1985), which unlike maximum likelihood give an answer for any small
 * sample.
 *
 * @param shape above zero for a heavy upper tail, below for a bounded one; zero is Gumbel's case
 */
public record ExtremeValue(double location, double scale, double shape) {

  private static final int MIN_VALUES = 3;

  /** Shapes nearer to zero are Gumbel's case, where the general formulas divide by zero. */
  private static final double NEGLIGIBLE = 1e-6;

  /** The best fit whose shape lies in that range, which ends below 1. */
  public static ExtremeValue fit(double[] values, double minShape, double maxShape) {
    if (values.length < MIN_VALUES || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("needs " + MIN_VALUES + " or more values, all finite");
    }
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double mean = weightedMoment(sorted, 0);
    double spread = 2 * weightedMoment(sorted, 1) - mean;
    if (spread <= 0) {
      return new ExtremeValue(mean, 0, 0);
    }
    double c = spread / (3 * weightedMoment(sorted, 2) - mean) - Math.log(2) / Math.log(3);
    double shape = Math.max(minShape, Math.min(maxShape, -(7.8590 + 2.9554 * c) * c));
    if (Math.abs(shape) < NEGLIGIBLE) {
      double scale = spread / Math.log(2);
      return new ExtremeValue(mean - Gamma.GAMMA * scale, scale, 0);
    }
    double gamma = Gamma.gamma(1 - shape);
    double scale = spread * shape / (gamma * (Math.pow(2, shape) - 1));
    return new ExtremeValue(mean - scale * (gamma - 1) / shape, scale, shape);
  }

  /** The value that is not exceeded with this probability. */
  public double quantile(double probability) {
    double gumbel = -Math.log(-Math.log(probability));
    return location
        + scale * (Math.abs(shape) < NEGLIGIBLE ? gumbel : Math.expm1(shape * gumbel) / shape);
  }

  /** The unbiased estimate of the mean of x F(x)^order. */
  private static double weightedMoment(double[] sorted, int order) {
    double sum = 0;
    for (int rank = 0; rank < sorted.length; rank++) {
      double weight = 1;
      for (int step = 0; step < order; step++) {
        weight *= (double) (rank - step) / (sorted.length - 1 - step);
      }
      sum += weight * sorted[rank];
    }
    return sum / sorted.length;
  }
}
