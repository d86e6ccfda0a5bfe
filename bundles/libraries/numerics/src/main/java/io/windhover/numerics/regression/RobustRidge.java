package io.windhover.numerics.regression;

import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.stat.StatUtils;

/**
 * Ridge regression by iteratively reweighted least squares, with logistic weights and the scale of
 * the median absolute residual.
 *
 * @param errors the standard error of each coefficient, if the rows are independent
 * @param residuals drawn in to about the scale, as they act on the fit
 */
public record RobustRidge(double[] coefficients, double[] errors, double[] residuals) {

  /** In units of the scale. It keeps 95 % of the efficiency on normal data. */
  private static final double KNEE = 1.205;

  private static final double MEDIAN_OF_NORMAL = 0.6745;
  private static final int MAX_ITERATIONS = 30;
  private static final double SETTLED = 0.003;

  /**
   * Fits {@code values} by {@code rows[value][coefficient]}.
   *
   * @param spreads how far from zero each coefficient is expected to lie; this sets the ridge
   * @param leastScale above zero: residuals of this size are never taken for outliers
   */
  public static RobustRidge fit(
      double[][] rows, double[] values, double[] spreads, double leastScale) {
    double[] weights = new double[values.length];
    Arrays.fill(weights, 1);
    double[] coefficients = new double[spreads.length];
    double[] residuals = values.clone();
    double scale = leastScale;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      coefficients = solve(rows, values, weights, inverse(rows, weights, spreads, scale));
      double moved = 0;
      for (int row = 0; row < values.length; row++) {
        double residual = values[row] - Vectors.dot(rows[row], coefficients);
        moved = Math.max(moved, Math.abs(residual - residuals[row]));
        residuals[row] = residual;
      }
      double[] sizes = Arrays.stream(residuals).map(Math::abs).toArray();
      scale = Math.max(leastScale, StatUtils.percentile(sizes, 50) / MEDIAN_OF_NORMAL);
      for (int row = 0; row < values.length; row++) {
        weights[row] = sizes[row] == 0 ? 1 : drawnIn(sizes[row], scale) / sizes[row];
      }
      if (iteration > 0 && moved < SETTLED * scale) {
        break;
      }
    }
    double finalScale = scale;
    double[] drawn = Arrays.stream(residuals).map(each -> drawnIn(each, finalScale)).toArray();
    return new RobustRidge(coefficients, errors(rows, drawn, spreads, scale), drawn);
  }

  /** A residual as it acts on a fit of that scale. */
  public static double drawnIn(double residual, double scale) {
    return KNEE * scale * Math.tanh(residual / (KNEE * scale));
  }

  /** What the fit minimises: the square of a small residual, and a multiple of a large one. */
  public static double cost(double residual, double scale) {
    double knee = KNEE * scale;
    double size = Math.abs(residual) / knee;
    return 2 * knee * knee * (size + Math.log1p(Math.exp(-2 * size)) - Math.log(2));
  }

  /** By Huber's asymptotic variance of an M-estimator. */
  private static double[] errors(double[][] rows, double[] drawn, double[] spreads, double scale) {
    double squares = StatUtils.sumSq(drawn) / drawn.length;
    double slope = 1 - squares / (KNEE * scale * KNEE * scale);
    double deviation = Math.max(Math.sqrt(squares) / slope, scale / 2);
    double[] even = new double[rows.length];
    Arrays.fill(even, 1);
    DMatrixRMaj inverse = inverse(rows, even, spreads, deviation);
    double[] errors = new double[spreads.length];
    Arrays.setAll(errors, index -> deviation * Math.sqrt(inverse.get(index, index)));
    return errors;
  }

  private static DMatrixRMaj inverse(
      double[][] rows, double[] weights, double[] spreads, double scale) {
    int size = spreads.length;
    DMatrixRMaj normal = new DMatrixRMaj(size, size);
    for (int row = 0; row < rows.length; row++) {
      for (int first = 0; first < size; first++) {
        double weighted = weights[row] * rows[row][first];
        for (int second = 0; second < size; second++) {
          normal.data[first * size + second] += weighted * rows[row][second];
        }
      }
    }
    for (int index = 0; index < size; index++) {
      normal.add(index, index, scale * scale / (spreads[index] * spreads[index]));
    }
    CommonOps_DDRM.invert(normal);
    return normal;
  }

  private static double[] solve(
      double[][] rows, double[] values, double[] weights, DMatrixRMaj inverse) {
    DMatrixRMaj right = new DMatrixRMaj(inverse.numRows, 1);
    for (int row = 0; row < rows.length; row++) {
      Vectors.addTo(right.data, weights[row] * values[row], rows[row]);
    }
    return CommonOps_DDRM.mult(inverse, right, null).data;
  }
}
