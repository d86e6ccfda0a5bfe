package io.windhover.monitor.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Lagged covariances as the indicators use them: scaled to a mean variance of one, so that the
 * level of the excitation drops out. "Future" and "past" each stack {@link #order()} samples.
 */
final class Moments {

  private final int channels;
  private final double[] values;

  /** {@code covariances} are R_0 to R_(2 order - 1) and the spare lags, each row after row. */
  Moments(int channels, double[] covariances) {
    this.channels = channels;
    double level =
        IntStream.range(0, channels).mapToDouble(at -> covariances[at * (channels + 1)]).sum();
    values = Arrays.stream(covariances).map(value -> value * channels / level).toArray();
  }

  static Moments mean(List<Moments> all) {
    double[] sum = new double[all.get(0).values.length];
    for (Moments each : all) {
      Arrays.setAll(sum, at -> sum[at] + each.values[at]);
    }
    return new Moments(all.get(0).channels, sum);
  }

  int channels() {
    return channels;
  }

  int order() {
    return (lags() - Signature.SPARE_LAGS) / 2;
  }

  /** The covariance of the future with the past, the latter counted backwards. */
  DMatrixRMaj hankel() {
    return blocks(order(), (row, column) -> row + column + 1, 0);
  }

  /** The covariance of the past, counted backwards, with white noise of that variance added. */
  DMatrixRMaj past(double noise) {
    return blocks(order(), (row, column) -> column - row, noise);
  }

  /** The covariance of so many samples in a row, with white noise of that variance added. */
  DMatrixRMaj successive(int samples, double noise) {
    return blocks(samples, (row, column) -> row - column, noise);
  }

  private DMatrixRMaj blocks(int count, IntBinaryOperator lagOf, double diagonal) {
    DMatrixRMaj matrix = new DMatrixRMaj(count * channels, count * channels);
    for (int row = 0; row < matrix.numRows; row++) {
      for (int column = 0; column < matrix.numCols; column++) {
        int lag = lagOf.applyAsInt(row / channels, column / channels);
        matrix.unsafe_set(row, column, get(lag, row % channels, column % channels));
      }
      matrix.add(row, row, diagonal);
    }
    return matrix;
  }

  private int lags() {
    return values.length / (channels * channels);
  }

  private double get(int lag, int later, int earlier) {
    return lag < 0
        ? get(-lag, earlier, later)
        : values[(lag * channels + later) * channels + earlier];
  }
}
