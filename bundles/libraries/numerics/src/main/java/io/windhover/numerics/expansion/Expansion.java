package io.windhover.numerics.expansion;

import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Modal expansion: the weights that take what sensors read to the response elsewhere.
 *
 * <p>The response is a sum of shapes, each scaled to its likely size, and the weights are those of
 * least expected error: t Φ' inv(Φ Φ' + R). With little noise R that is the usual t pinv(Φ), but it
 * does not collapse when the shapes outnumber the sensors. Immutable.
 */
public final class Expansion {

  /**
   * An estimate of one response.
   *
   * @param weights one for each sensor
   * @param explained the share of the response's variance that it is expected to hold
   */
  public record Estimate(double[] weights, double explained) {}

  /** Bring each sensor's variance to 1, since they may differ by many powers of ten. */
  private final double[] scales;

  private final DMatrixRMaj scaled;
  private final DMatrixRMaj inverse;

  /**
   * Prepares for one set of sensors.
   *
   * @param shapes a row for each sensor, with what it reads of each shape
   * @param noise each sensor's standard deviation, above zero; infinite leaves the sensor out
   */
  public Expansion(double[][] shapes, double[] noise) {
    int count = shapes.length;
    scales = new double[count];
    Arrays.setAll(scales, at -> 1 / Math.sqrt(squared(shapes[at]) + noise[at] * noise[at]));
    scaled = new DMatrixRMaj(shapes);
    CommonOps_DDRM.multRows(scales, scaled);
    inverse = CommonOps_DDRM.multTransB(scaled, scaled, null);
    for (int sensor = 0; sensor < count; sensor++) {
      inverse.set(sensor, sensor, 1);
    }
    if (!CommonOps_DDRM.invert(inverse)) {
      throw new IllegalArgumentException("sensors that read the same need some noise");
    }
  }

  /** Of a response that holds so much of each shape. */
  public Estimate of(double[] target) {
    DMatrixRMaj shared = CommonOps_DDRM.mult(scaled, new DMatrixRMaj(target), null);
    DMatrixRMaj solved = CommonOps_DDRM.mult(inverse, shared, null);
    double[] weights = new double[scales.length];
    Arrays.setAll(weights, at -> solved.get(at) * scales[at]);
    double variance = squared(target);
    return new Estimate(weights, variance > 0 ? CommonOps_DDRM.dot(shared, solved) / variance : 1);
  }

  /** Of what one sensor reads, from the others alone. Nothing, for one that is left out. */
  public Estimate withheld(int sensor) {
    double[] weights = new double[scales.length];
    double own = inverse.get(sensor, sensor);
    for (int other = 0; other < weights.length && scales[sensor] > 0; other++) {
      double weight = -inverse.get(sensor, other) / own * scales[other] / scales[sensor];
      weights[other] = other == sensor ? 0 : weight;
    }
    return new Estimate(weights, 1 - 1 / own);
  }

  private static double squared(double[] values) {
    return Vectors.dot(values, values);
  }
}
