package io.windhover.monitor.structure;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Operations on covariance matrices. None changes its arguments. */
final class Matrices {

  private Matrices() {}

  /** {@code left * middle * right'}. */
  static DMatrixRMaj sandwich(DMatrixRMaj left, DMatrixRMaj middle, DMatrixRMaj right) {
    return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(left, middle, null), right, null);
  }

  /** The lower triangular W for which {@code W * covariance * W'} is the identity. */
  static DMatrixRMaj whitener(DMatrixRMaj covariance) {
    DMatrixRMaj factor = covariance.copy();
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(factor)) {
      throw new IllegalStateException("a covariance matrix is not positive definite");
    }
    TriangularSolver_DDRM.invertLower(factor.data, factor.numRows);
    return factor;
  }

  /** What takes a stack of samples to the whitened errors of predicting the last of them. */
  static DMatrixRMaj errorFilter(DMatrixRMaj covariance, int channels) {
    return rows(whitener(covariance), covariance.numRows - channels, covariance.numRows);
  }

  static DMatrixRMaj rows(DMatrixRMaj matrix, int from, int to) {
    return CommonOps_DDRM.extract(matrix, from, to, 0, matrix.numCols);
  }
}
