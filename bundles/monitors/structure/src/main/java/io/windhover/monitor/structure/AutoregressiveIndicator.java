package io.windhover.monitor.structure;

import static io.windhover.monitor.structure.Matrices.rows;
import static io.windhover.monitor.structure.Matrices.sandwich;
import static io.windhover.monitor.structure.Matrices.whitener;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.stat.StatUtils;

/**
 * How much worse the healthy vector autoregressive model predicts a recording than the recording's
 * own model does: the root of ln |S_healthy| - ln |S_own|, with S the covariances of the prediction
 * errors. Box's test against the healthy errors would react to the level of excitation, and with
 * one channel to little else.
 *
 * <p>Both models solve the Yule-Walker equations. Sensor noise is part of such a model, and stands
 * out more in light wind, so it is evened out first.
 */
final class AutoregressiveIndicator implements ToDoubleFunction<Moments> {

  /** White noise 30 dB under the signal is added to both, and hides any that is weaker. */
  private static final double FLOOR = 1e-3;

  /** The difference in noise is known roughly, so both get this much more to cover the error. */
  private static final double COVER = 2;

  private static final double RIDGE = 1e-9;

  private final Moments healthy;
  private final double[] healthyNoise;

  AutoregressiveIndicator(List<Moments> recordings) {
    healthy = Moments.mean(recordings);
    healthyNoise = noise(healthy);
  }

  @Override
  public double applyAsDouble(Moments recording) {
    double[] extra = noise(recording);
    Arrays.setAll(extra, channel -> extra[channel] - healthyNoise[channel]);
    DMatrixRMaj own = withNoise(recording, extra, -1);
    DMatrixRMaj healthyFilter = errorFilter(withNoise(healthy, extra, 1));
    DMatrixRMaj healthyErrors = whitener(sandwich(healthyFilter, own, healthyFilter));
    DMatrixRMaj ownFilter = errorFilter(own);
    double ratio = logGain(ownFilter) - logGain(healthyFilter) - logGain(healthyErrors);
    return Math.sqrt(Math.max(0, 2 * ratio));
  }

  /** What takes a stack of samples to the whitened errors of predicting the last of them. */
  private DMatrixRMaj errorFilter(DMatrixRMaj covariance) {
    return rows(whitener(covariance), covariance.numRows - healthy.channels(), covariance.numRows);
  }

  /** The logarithm of the determinant of the triangle that a filter ends in: -ln |S| / 2. */
  private static double logGain(DMatrixRMaj filter) {
    double sum = 0;
    for (int row = 0; row < filter.numRows; row++) {
      sum += Math.log(filter.get(row, filter.numCols - filter.numRows + row));
    }
    return sum;
  }

  /**
   * Puts the noise that one side lacks in place of as much signal, then adds the cover.
   *
   * @param side 1 for the healthy moments, which lack the extra noise, and -1 for the recording's
   */
  private static DMatrixRMaj withNoise(Moments moments, double[] extra, int side) {
    double[] lacking = Arrays.stream(extra).map(more -> Math.max(0, side * more)).toArray();
    DMatrixRMaj covariance = moments.successive(moments.order() + 1, 0);
    CommonOps_DDRM.scale(1 - StatUtils.mean(lacking), covariance);
    for (int at = 0; at < covariance.numRows; at++) {
      int channel = at % extra.length;
      covariance.add(at, at, lacking[channel] + COVER * Math.abs(extra[channel]) + FLOOR);
    }
    return covariance;
  }

  /** Of each channel, the variance that neither the samples around nor the others explain. */
  private static double[] noise(Moments moments) {
    DMatrixRMaj root = whitener(moments.successive(moments.order() + 1, RIDGE));
    CommonOps_DDRM.elementMult(root, root);
    DMatrixRMaj precisions = CommonOps_DDRM.sumCols(root, null);
    double[] noise = new double[moments.channels()];
    Arrays.setAll(
        noise, channel -> 1 / precisions.get(moments.order() / 2 * noise.length + channel));
    return noise;
  }
}
