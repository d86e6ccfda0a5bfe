package io.windhover.numerics.modal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.DecompositionInterface;

/** The few decompositions that identification needs. Each may overwrite its argument. */
final class Matrices {
  private Matrices() {}

  /** The lower Cholesky factor, after raising the diagonal by that share of its largest value. */
  static DMatrixRMaj root(DMatrixRMaj covariance, double ridge) {
    double floor = ridge * CommonOps_DDRM.elementMax(covariance) + Double.MIN_NORMAL;
    for (int index = 0; index < covariance.numRows; index++) {
      covariance.add(index, index, floor);
    }
    decompose(new CholeskyDecompositionInner_DDRM(true), covariance);
    return covariance;
  }

  /** Solves lower X = right by whole rows, which is several times faster than EJML's columns. */
  static DMatrixRMaj solveLower(DMatrixRMaj lower, DMatrixRMaj right) {
    double[][] rows = right.get2DData();
    for (int index = 0; index < rows.length; index++) {
      double[] row = rows[index];
      for (int above = 0; above < index; above++) {
        double factor = lower.get(index, above);
        double[] solved = rows[above];
        for (int column = 0; column < row.length; column++) {
          row[column] -= factor * solved[column];
        }
      }
      double diagonal = lower.get(index, index);
      for (int column = 0; column < row.length; column++) {
        row[column] /= diagonal;
      }
    }
    return new DMatrixRMaj(rows);
  }

  /** Fills in the thin factors. */
  static void qr(DMatrixRMaj matrix, DMatrixRMaj q, DMatrixRMaj r) {
    var qr = DecompositionFactory_DDRM.qr(matrix.numRows, matrix.numCols);
    decompose(qr, matrix);
    qr.getQ(q, true);
    qr.getR(r, true);
  }

  /** As columns: up to {@code count}, by falling eigenvalue, and only those above {@code floor}. */
  static DMatrixRMaj leadingEigenvectors(DMatrixRMaj symmetric, int count, double floor) {
    var eigen = DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
    decompose(eigen, symmetric);
    return CommonOps_DDRM.concatColumnsMulti(
        IntStream.range(0, symmetric.numRows)
            .filter(index -> eigen.getEigenvalue(index).real > floor)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -eigen.getEigenvalue(index).real))
            .limit(count)
            .map(eigen::getEigenVector)
            .toArray(DMatrixRMaj[]::new));
  }

  private static void decompose(DecompositionInterface<DMatrixRMaj> method, DMatrixRMaj matrix) {
    if (!method.decompose(matrix)) {
      throw new ArithmeticException(method.getClass().getSimpleName() + " failed");
    }
  }
}
