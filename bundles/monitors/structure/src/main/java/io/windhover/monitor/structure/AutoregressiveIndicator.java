package io.windhover.monitor.structure;

import static io.windhover.monitor.structure.Matrices.rows;
import static io.windhover.monitor.structure.Matrices.sandwich;
import static io.windhover.monitor.structure.Matrices.whitener;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.stat.StatUtils;

/**
 * What the healthy vector autoregressive model leaves unpredicted in a recording: the correlations
 * of its prediction errors with the whitened past, which are zero while the model holds. Box's test
 * on the errors' covariance would react to the level of excitation, and with one channel to little
 * else.
 *
 * <p>The model solves the Yule-Walker equations. Sensor noise is part of it, and stands out more in
 * light wind, so it is evened out first.
 */
final class AutoregressiveIndicator implements Indicator {

  /** White noise 30 dB under the signal is added to both, and hides any that is weaker. */
  private static final double FLOOR = 1e-3;

  /** The difference in noise is known roughly, so both get this much more to cover the error. */
  private static final double COVER = 2;

  private static final double RIDGE = 1e-9;

  private final Moments healthy;
  private final double[] healthyNoise;

  AutoregressiveIndicator(Moments healthy) {
    this.healthy = healthy;
    healthyNoise = noise(healthy);
  }

  @Override
  public double[] residual(Moments recording) {
    double[] extra = noise(recording);
    Arrays.setAll(extra, channel -> extra[channel] - healthyNoise[channel]);
    DMatrixRMaj own = withNoise(recording, extra, -1);
    DMatrixRMaj healthyFilter =
        Matrices.errorFilter(withNoise(healthy, extra, 1), healthy.channels());
    DMatrixRMaj healthyErrors = whitener(sandwich(healthyFilter, own, healthyFilter));
    DMatrixRMaj past = rows(whitener(own), 0, own.numRows - healthy.channels());
    return CommonOps_DDRM.mult(healthyErrors, sandwich(healthyFilter, own, past), null).data;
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
