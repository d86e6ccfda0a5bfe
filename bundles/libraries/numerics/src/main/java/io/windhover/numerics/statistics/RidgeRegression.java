package io.windhover.numerics.statistics;

import io.windhover.numerics.linear.Vectors;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Bayesian linear regression of vectors on the same terms. Every coefficient is expected to be
 * about as large as the noise, so scaling a term says how much it may matter. Terms left off the
 * end of an array are zero.
 */
public final class RidgeRegression {

  /** The inverse of the Cholesky factor of X'X + I. */
  private final DMatrixRMaj root;

  private final double[][] coefficients;

  /** {@code terms} and {@code values} have an entry for each of one or more observations. */
  public RidgeRegression(List<double[]> terms, List<double[]> values) {
    int size = terms.stream().mapToInt(each -> each.length).max().orElseThrow();
    double[][] normal = new double[size][size];
    double[][] moments = new double[size][values.get(0).length];
    for (int row = 0; row < terms.size(); row++) {
      double[] each = terms.get(row);
      for (int term = 0; term < each.length; term++) {
        if (each[term] != 0) {
          Vectors.addTo(moments[term], each[term], values.get(row));
          for (int other = 0; other < each.length; other++) {
            normal[term][other] += each[term] * each[other];
          }
        }
      }
    }
    root = new DMatrixRMaj(normal);
    CommonOps_DDRM.addEquals(root, CommonOps_DDRM.identity(size));
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(root)) {
      throw new IllegalArgumentException("needs finite terms");
    }
    TriangularSolver_DDRM.invertLower(root.data, size);
    DMatrixRMaj half = CommonOps_DDRM.mult(root, new DMatrixRMaj(moments), null);
    coefficients = CommonOps_DDRM.multTransA(root, half, null).get2DData();
  }

  public double[] predict(double[] terms) {
    double[] value = new double[coefficients[0].length];
    for (int term = 0; term < terms.length; term++) {
      if (terms[term] != 0) {
        Vectors.addTo(value, terms[term], coefficients[term]);
      }
    }
    return value;
  }

  /**
   * How uncertain a prediction is. The dot product of two of these is the covariance of the errors
   * of their predictions, in units of the variance of the noise.
   */
  public double[] uncertainty(double[] terms) {
    double[] uncertainty = new double[root.numRows];
    for (int row = 0; row < uncertainty.length; row++) {
      for (int term = 0; term <= row && term < terms.length; term++) {
        uncertainty[row] += root.unsafe_get(row, term) * terms[term];
      }
    }
    return uncertainty;
  }
}
