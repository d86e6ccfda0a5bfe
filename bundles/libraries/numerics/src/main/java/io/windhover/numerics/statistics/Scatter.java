package io.windhover.numerics.statistics;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * The mean and covariance of some vectors, for Mahalanobis distances from them. There may be far
 * more dimensions than vectors: a multiple of the identity is added to the covariance, and by the
 * Woodbury identity only a matrix as large as the number of vectors is inverted.
 */
public final class Scatter {

  private final DMatrixRMaj mean;

  /** A row for each vector, scaled so that this times itself is the covariance. */
  private final DMatrixRMaj deviations;

  private final DMatrixRMaj inverse;
  private final double ridge;

  /**
   * Learns the scatter of the vectors.
   *
   * @param vectors one or more, all of one length
   * @param shrinkage the variance added to every direction, as a share above zero of the mean
   *     variance in the directions that the vectors can span
   */
  public Scatter(List<double[]> vectors, double shrinkage) {
    int count = vectors.size();
    deviations = new DMatrixRMaj(vectors.toArray(double[][]::new));
    mean = CommonOps_DDRM.sumCols(deviations, null);
    CommonOps_DDRM.divide(mean, count);
    for (int at = 0; at < deviations.data.length; at++) {
      deviations.data[at] = (deviations.data[at] - mean.data[at % mean.numCols]) / Math.sqrt(count);
    }
    DMatrixRMaj gram = new DMatrixRMaj(count, count);
    CommonOps_DDRM.multOuter(deviations, gram);
    ridge =
        shrinkage * CommonOps_DDRM.trace(gram) / Math.min(count, mean.numCols) + Float.MIN_NORMAL;
    CommonOps_DDRM.addEquals(gram, ridge, CommonOps_DDRM.identity(count));
    inverse = gram.createLike();
    if (!Double.isFinite(ridge) || !CommonOps_DDRM.invertSPD(gram, inverse)) {
      throw new IllegalArgumentException("needs finite vectors and a shrinkage above zero");
    }
  }

  /** The Mahalanobis distance from the mean, not squared. */
  public double distance(double[] vector) {
    DMatrixRMaj offset =
        CommonOps_DDRM.subtract(DMatrixRMaj.wrap(1, vector.length, vector), mean, null);
    DMatrixRMaj along = CommonOps_DDRM.multTransB(deviations, offset, null);
    double unexplained =
        VectorVectorMult_DDRM.innerProd(offset, offset)
            - VectorVectorMult_DDRM.innerProdA(along, inverse, along);
    return Math.sqrt(Math.max(0, unexplained) / ridge);
  }
}
