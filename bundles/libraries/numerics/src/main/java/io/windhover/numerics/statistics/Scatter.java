package io.windhover.numerics.statistics;

import io.windhover.numerics.linear.Vectors;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;

/**
 * The covariance of some vectors, for Mahalanobis distances among them. There may be far more
 * dimensions than vectors: a multiple of the identity is added to the covariance, and by the
 * Woodbury identity only a matrix as large as the number of vectors is inverted.
 */
public final class Scatter {

  /** A row for each vector, scaled so that this times itself is the covariance. */
  private final DMatrixRMaj deviations;

  private final DMatrixRMaj inverse;
  private final double ridge;

  /**
   * Learns the scatter of the vectors, and adds some that they do not show.
   *
   * @param vectors one or more, all of one length
   * @param shrinkage the variance added to every direction, as a share above zero of the mean
   *     variance in the directions that the vectors can span
   * @param allowances each is one standard deviation of a further, independent variation
   */
  public Scatter(List<double[]> vectors, double shrinkage, List<double[]> allowances) {
    int count = vectors.size();
    DMatrixRMaj own = new DMatrixRMaj(vectors.toArray(double[][]::new));
    DMatrixRMaj mean = CommonOps_DDRM.sumCols(own, null);
    CommonOps_DDRM.divide(mean, count);
    for (int at = 0; at < own.data.length; at++) {
      own.data[at] = (own.data[at] - mean.data[at % mean.numCols]) / Math.sqrt(count);
    }
    double variance = Vectors.dot(own.data, own.data);
    ridge = shrinkage * variance / Math.min(count, mean.numCols) + Float.MIN_NORMAL;
    deviations = own;
    deviations.reshape(count + allowances.size(), mean.numCols, true);
    for (int row = 0; row < allowances.size(); row++) {
      System.arraycopy(
          allowances.get(row), 0, deviations.data, (count + row) * mean.numCols, mean.numCols);
    }
    DMatrixRMaj gram = new DMatrixRMaj(deviations.numRows, deviations.numRows);
    CommonOps_DDRM.multOuter(deviations, gram);
    CommonOps_DDRM.addEquals(gram, ridge, CommonOps_DDRM.identity(gram.numRows));
    inverse = gram.createLike();
    if (!Double.isFinite(ridge) || !CommonOps_DDRM.invertSPD(gram, inverse)) {
      throw new IllegalArgumentException("needs finite vectors and a shrinkage above zero");
    }
  }

  /** The inverse of the covariance times an offset. */
  public double[] weigh(double[] offset) {
    DMatrixRMaj weighed = new DMatrixRMaj(1, offset.length, true, offset);
    DMatrixRMaj along = new DMatrixRMaj(deviations.numRows, 1);
    MatrixVectorMult_DDRM.mult(deviations, weighed, along);
    DMatrixRMaj shares = CommonOps_DDRM.mult(inverse, along, null);
    shares.reshape(1, deviations.numRows, true);
    CommonOps_DDRM.multAdd(-1, shares, deviations, weighed);
    CommonOps_DDRM.divide(weighed, ridge);
    return weighed.data;
  }
}
