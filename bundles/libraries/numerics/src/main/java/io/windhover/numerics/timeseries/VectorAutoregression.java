package io.windhover.numerics.timeseries;

import io.windhover.numerics.linear.Matrices;
import io.windhover.numerics.linear.Vectors;
import org.hipparchus.stat.StatUtils;

/**
 * The least-squares models y(t) = A_1 y(t-1) + ... + A_p y(t-p) + e(t) of channels without their
 * means. One Cholesky factor serves every order, as each is a corner of the next.
 */
public final class VectorAutoregression {
  /** Added to each variance in proportion, so that equal channels or pure tones can be fitted. */
  private static final double RIDGE = 1e-10;

  private final int channels;
  private final double[][] root;

  /** Fits every order from 1 to {@code maxOrder}, on the same finite samples. */
  public VectorAutoregression(double[][] samples, int maxOrder) {
    channels = samples.length;
    if (maxOrder < 1 || samples[0].length - maxOrder <= channels * (maxOrder + 1)) {
      throw new IllegalArgumentException(
          samples[0].length + " samples of " + channels + " channels cannot fit order " + maxOrder);
    }
    double[][] products = LaggedProducts.of(samples, maxOrder);
    for (int channel = 0; channel < channels; channel++) {
      // That of all samples: those that one delay covers may be still, but for rounding.
      double variance = StatUtils.populationVariance(samples[channel]);
      for (int index = channel; index < products.length; index += channels) {
        products[index][index] += RIDGE * variance + Double.MIN_NORMAL;
      }
    }
    root = Matrices.root(products);
  }

  /** The matrix [A_1 ... A_p] of that order. */
  public double[][] coefficients(int order) {
    int width = order * channels;
    int present = root.length - channels;
    double[][] coefficients = new double[channels][width];
    for (int channel = 0; channel < channels; channel++) {
      double[] solved = coefficients[channel];
      for (int at = width - 1; at >= 0; at--) {
        double[] row = root[at];
        solved[at] = (row[present + channel] - Vectors.dot(row, solved, at + 1, width)) / row[at];
      }
    }
    return coefficients;
  }
}
