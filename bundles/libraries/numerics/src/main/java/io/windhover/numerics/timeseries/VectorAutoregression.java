package io.windhover.numerics.timeseries;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The model y(t) = A_1 y(t-1) + ... + A_p y(t-p) + e(t) of channels without their means. */
public final class VectorAutoregression {
  /** Added to each variance in proportion, so that equal channels or pure tones can be fitted. */
  private static final double RIDGE = 1e-10;

  /** [A_1 ... A_p], side by side. */
  private final DMatrixRMaj coefficients;

  private VectorAutoregression(DMatrixRMaj coefficients) {
    this.coefficients = coefficients;
  }

  /** The model that gave these {@link #coefficients()}. */
  public static VectorAutoregression of(int channels, double[] coefficients) {
    if (channels < 1
        || coefficients.length == 0
        || coefficients.length % (channels * channels) != 0) {
      throw new IllegalArgumentException(
          coefficients.length + " coefficients are no model of " + channels + " channels");
    }
    return new VectorAutoregression(
        new DMatrixRMaj(channels, coefficients.length / channels, true, coefficients));
  }

  /** The least-squares models of every order from 1 to {@code maxOrder}, on the same samples. */
  public static Fit fit(double[][] channels, int maxOrder) {
    DMatrixRMaj products = LaggedProducts.of(channels, maxOrder);
    int equations = channels[0].length - maxOrder;
    if (maxOrder < 1 || equations <= products.numRows) {
      throw new IllegalArgumentException(
          channels[0].length
              + " samples of "
              + channels.length
              + " channels cannot fit order "
              + maxOrder);
    }
    for (int index = 0; index < products.numRows; index++) {
      products.add(index, index, RIDGE * products.get(index, index) + Double.MIN_NORMAL);
    }
    if (!Double.isFinite(CommonOps_DDRM.trace(products))
        || !new CholeskyDecompositionInner_DDRM(true).decompose(products)) {
      throw new IllegalArgumentException("the samples are not all finite");
    }
    return new Fit(channels.length, equations, products);
  }

  public int channels() {
    return coefficients.numRows;
  }

  public int order() {
    return coefficients.numCols / channels();
  }

  /** The matrix [A_1 ... A_p], row after row. */
  public double[] coefficients() {
    return coefficients.data.clone();
  }

  /** The covariance of this model's one-step prediction errors on any data of the same channels. */
  public double[][] residualCovariance(double[][] channels) {
    if (channels.length != channels()) {
      throw new IllegalArgumentException(
          "the model has " + channels() + " channels, the data " + channels.length);
    }
    DMatrixRMaj filter =
        CommonOps_DDRM.concatColumnsMulti(coefficients, CommonOps_DDRM.identity(channels()));
    for (int channel = 0; channel < channels(); channel++) {
      filter.set(channel, coefficients.numCols + channel, -1);
    }
    DMatrixRMaj filtered = CommonOps_DDRM.mult(filter, LaggedProducts.of(channels, order()), null);
    return CommonOps_DDRM.multTransB(filtered, filter, null).get2DData();
  }

  /** Models of all orders. One Cholesky factor serves them all, as each is a corner of the next. */
  public static final class Fit {
    private final int channels;
    private final int equations;
    private final DMatrixRMaj factor;

    private Fit(int channels, int equations, DMatrixRMaj factor) {
      this.channels = channels;
      this.equations = equations;
      this.factor = factor;
    }

    public int maxOrder() {
      return factor.numRows / channels - 1;
    }

    /** The order that Schwarz's criterion prefers. */
    public int bestOrder() {
      double[] criteria = IntStream.rangeClosed(1, maxOrder()).mapToDouble(this::schwarz).toArray();
      int best = 0;
      for (int index = 1; index < criteria.length; index++) {
        best = criteria[index] < criteria[best] ? index : best;
      }
      return best + 1;
    }

    public VectorAutoregression model(int order) {
      int width = width(order);
      DMatrixRMaj corner = CommonOps_DDRM.extract(factor, 0, width, 0, width);
      double[] coefficients = new double[channels * width];
      double[] row = new double[width];
      for (int channel = 0; channel < channels; channel++) {
        System.arraycopy(
            factor.data, factor.getIndex(width(maxOrder()) + channel, 0), row, 0, width);
        TriangularSolver_DDRM.solveTranL(corner.data, row, width);
        System.arraycopy(row, 0, coefficients, channel * width, width);
      }
      return of(channels, coefficients);
    }

    /** The covariance of that order's prediction errors on the samples it was fitted to. */
    public double[][] residualCovariance(int order) {
      int size = factor.numRows;
      DMatrixRMaj rest = CommonOps_DDRM.extract(factor, size - channels, size, width(order), size);
      return CommonOps_DDRM.multTransB(rest, rest, null).get2DData();
    }

    private double schwarz(int order) {
      DMatrixRMaj root = new DMatrixRMaj(residualCovariance(order));
      if (!new CholeskyDecompositionInner_DDRM(true).decompose(root)) {
        return Double.POSITIVE_INFINITY;
      }
      double logDeterminant = 0;
      for (int index = 0; index < channels; index++) {
        logDeterminant += 2 * Math.log(root.get(index, index));
      }
      return logDeterminant + Math.log(equations) / equations * order * channels * channels;
    }

    private int width(int order) {
      if (order < 1 || order > maxOrder()) {
        throw new IllegalArgumentException(
            "fitted orders are 1 to " + maxOrder() + ", not " + order);
      }
      return order * channels;
    }
  }
}
