package io.windhover.numerics.redundancy;

import io.windhover.numerics.linear.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The least-squares estimate of each channel from all the others, as if it were missing. One
 * inverse of their covariance matrix holds all of these regressions.
 */
public final class MissingData {

  /** Keeps equal channels from making the matrix singular. */
  private static final double LEAST_RIDGE = 1e-10;

  private final double[][] precision;
  private final double[] deviations;

  /**
   * How a channel and its estimate vary, in the square of its unit.
   *
   * @param shared their covariance
   */
  public record Match(double measured, double estimated, double shared) {

    /** The variance of their difference. */
    public double residual() {
      return Math.max(0, measured + estimated - 2 * shared);
    }

    public double correlation() {
      return estimated > 0 ? shared / Math.sqrt(measured) / Math.sqrt(estimated) : 0;
    }

    /** The least-squares factor that takes the estimate to the channel. */
    public double factor() {
      return estimated > 0 ? shared / estimated : 0;
    }

    /** Of two series without means, from that sample on. */
    public static Match of(double[] measured, double[] estimated, int from) {
      int to = estimated.length;
      return new Match(
          Vectors.dot(measured, measured, from, to) / (to - from),
          Vectors.dot(estimated, estimated, from, to) / (to - from),
          Vectors.dot(measured, estimated, from, to) / (to - from));
    }
  }

  /**
   * @param covariance with every variance above zero
   * @param ridge the share of each variance that is added as noise, so that no estimate rests on
   *     small differences between channels
   */
  public MissingData(double[][] covariance, double ridge) {
    int count = covariance.length;
    deviations = new double[count];
    DMatrixRMaj correlation = new DMatrixRMaj(count, count);
    for (int row = 0; row < count; row++) {
      deviations[row] = Math.sqrt(covariance[row][row]);
      for (int column = 0; column < row; column++) {
        double value = covariance[row][column] / deviations[row] / deviations[column];
        correlation.set(row, column, value);
        correlation.set(column, row, value);
      }
      correlation.set(row, row, 1 + Math.max(LEAST_RIDGE, ridge));
    }
    if (!Double.isFinite(CommonOps_DDRM.elementSum(correlation))
        || !CommonOps_DDRM.invertSPD(correlation, correlation)) {
      throw new IllegalArgumentException("this is no covariance matrix of varying channels");
    }
    precision = correlation.get2DData();
  }

  /**
   * The share of a channel's variance that the others do not explain. For Gaussian signals, their
   * mutual information with it is minus half the logarithm of this.
   */
  public double unexplained(int channel) {
    return Math.min(1, 1 / precision[channel][channel]);
  }

  /** How the estimate of a channel does on data with another covariance matrix. */
  public Match match(int channel, double[][] covariance) {
    double[] weights = new double[deviations.length];
    for (int other = 0; other < weights.length; other++) {
      double standardised = -precision[channel][other] / precision[channel][channel];
      weights[other] =
          other == channel ? 0 : standardised * deviations[channel] / deviations[other];
    }
    double estimated = 0;
    for (int row = 0; row < weights.length; row++) {
      estimated += weights[row] * Vectors.dot(weights, covariance[row]);
    }
    return new Match(
        covariance[channel][channel], estimated, Vectors.dot(weights, covariance[channel]));
  }

  /** The mutual information of two Gaussian channels, in bits per independent value. */
  public static double mutualInformation(double[][] covariance, int first, int second) {
    double correlation =
        new Match(covariance[first][first], covariance[second][second], covariance[first][second])
            .correlation();
    return -0.5 * Math.log(Math.max(LEAST_RIDGE, 1 - correlation * correlation)) / Math.log(2);
  }
}
