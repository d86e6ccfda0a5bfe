package io.windhover.numerics.redundancy;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * A steady-state Kalman filter that estimates all channels from some of them. Its model is the
 * vector autoregression that their lagged covariances give by the Yule-Walker equations, and its
 * state is the last few samples of every channel.
 */
public final class KalmanFilter {

  private static final int MAX_ITERATIONS = 200;
  private static final double SETTLED = 1e-5;

  private final int[] observed;
  private final double[] deviations;

  /** The next state is {@code carry * state + gain * observation}. */
  private final DMatrixRMaj carry;

  private final DMatrixRMaj gain;

  /**
   * @param lagged {@code [lag][row][column]} is the mean of {@code y[row][t + lag] * y[column][t]},
   *     for lags from 0 to the model's order. Each sum must be divided by the same count, which
   *     keeps the model stable
   * @param observed the channels that are trusted, at least one
   * @param noise the share of each one's variance that is taken to be noise, above zero
   */
  public KalmanFilter(double[][][] lagged, int[] observed, double noise) {
    this.observed = observed.clone();
    int channels = lagged[0].length;
    int size = channels * (lagged.length - 1);
    deviations = new double[channels];
    for (int channel = 0; channel < channels; channel++) {
      deviations[channel] = Math.sqrt(lagged[0][channel][channel]);
    }
    DMatrixRMaj all = toeplitz(lagged, noise);
    DMatrixRMaj past = CommonOps_DDRM.extract(all, 0, size, 0, size);
    DMatrixRMaj cross = CommonOps_DDRM.extract(all, channels, channels + size, 0, channels);
    DMatrixRMaj coefficients = transposedSolution(past, cross);
    DMatrixRMaj transition = new DMatrixRMaj(size, size);
    CommonOps_DDRM.insert(coefficients, transition, 0, 0);
    for (int row = channels; row < size; row++) {
      transition.set(row, row - channels, 1);
    }
    DMatrixRMaj innovation = CommonOps_DDRM.extract(all, 0, channels, 0, channels);
    CommonOps_DDRM.multAdd(-1, coefficients, cross, innovation);
    DMatrixRMaj process = new DMatrixRMaj(size, size);
    CommonOps_DDRM.insert(innovation, process, 0, 0);
    DMatrixRMaj output = new DMatrixRMaj(observed.length, size);
    for (int row = 0; row < observed.length; row++) {
      output.set(row, observed[row], 1);
    }
    gain = steadyGain(transition, process, output, past);
    carry = transition.copy();
    CommonOps_DDRM.multAdd(-1, gain, CommonOps_DDRM.mult(output, transition, null), carry);
  }

  /** The first so many samples of every channel, from the observed ones, which have no means. */
  public double[][] estimate(double[][] channels, int samples) {
    double[][] estimates = new double[deviations.length][samples];
    DMatrixRMaj state = new DMatrixRMaj(carry.numRows, 1);
    DMatrixRMaj next = new DMatrixRMaj(carry.numRows, 1);
    DMatrixRMaj observation = new DMatrixRMaj(observed.length, 1);
    for (int at = 0; at < samples; at++) {
      for (int row = 0; row < observed.length; row++) {
        observation.set(row, channels[observed[row]][at] / deviations[observed[row]]);
      }
      CommonOps_DDRM.mult(carry, state, next);
      CommonOps_DDRM.multAdd(gain, observation, next);
      state.setTo(next);
      for (int channel = 0; channel < deviations.length; channel++) {
        estimates[channel][at] = deviations[channel] * state.get(channel);
      }
    }
    return estimates;
  }

  /** The correlations of the present and past samples, the latest first, noise included. */
  private DMatrixRMaj toeplitz(double[][][] lagged, double noise) {
    int channels = deviations.length;
    int size = channels * lagged.length;
    DMatrixRMaj all = new DMatrixRMaj(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = row; column < size; column++) {
        int later = row % channels;
        int earlier = column % channels;
        double covariance = lagged[column / channels - row / channels][later][earlier];
        double value = covariance / deviations[later] / deviations[earlier];
        all.set(row, column, value);
        all.set(column, row, row == column ? value + noise : value);
      }
    }
    return all;
  }

  /** Iterates the Riccati equation. The model holds the noise, so observations add none. */
  private static DMatrixRMaj steadyGain(
      DMatrixRMaj transition, DMatrixRMaj process, DMatrixRMaj output, DMatrixRMaj start) {
    DMatrixRMaj error = start.copy();
    DMatrixRMaj gain = new DMatrixRMaj(output.numCols, output.numRows);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      DMatrixRMaj seen = CommonOps_DDRM.mult(output, error, null);
      DMatrixRMaj before = gain;
      gain = transposedSolution(CommonOps_DDRM.multTransB(seen, output, null), seen);
      if (MatrixFeatures_DDRM.isEquals(gain, before, SETTLED)) {
        break;
      }
      CommonOps_DDRM.multAdd(-1, gain, seen, error);
      DMatrixRMaj next = process.copy();
      CommonOps_DDRM.multAddTransB(CommonOps_DDRM.mult(transition, error, null), transition, next);
      CommonOps_DDRM.add(0.5, next, 0.5, CommonOps_DDRM.transpose(next, null), error);
    }
    return gain;
  }

  private static DMatrixRMaj transposedSolution(DMatrixRMaj matrix, DMatrixRMaj right) {
    DMatrixRMaj solution = new DMatrixRMaj(right.numRows, right.numCols);
    if (!CommonOps_DDRM.solve(matrix, right, solution)) {
      throw new IllegalArgumentException("these are no lagged covariances of varying channels");
    }
    return CommonOps_DDRM.transpose(solution, null);
  }
}
