package io.windhover.monitor.structure;

import static io.windhover.monitor.structure.Matrices.rows;
import static io.windhover.monitor.structure.Matrices.sandwich;
import static io.windhover.monitor.structure.Matrices.whitener;

import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * How far a recording's Hankel matrix H reaches into the left null space K of the healthy one. K
 * depends on the structure's poles and shapes, and not on how strongly each mode is excited.
 *
 * <p>The residual is K' H V, with V the healthy signal subspace. Both come from the Hankel matrix
 * weighted as in canonical variate analysis, so weak modes count as much as the first. The residual
 * is standardised by the recording's own covariances, which makes it a set of correlations whatever
 * the signal-to-noise ratio.
 */
final class NullSpaceIndicator implements Indicator {

  /** Whatever lies 40 dB under the signal is not listened to. */
  private static final double FLOOR = 1e-4;

  /** The share of the Hankel matrix's size that is taken as the system's order. */
  private static final double RANK = 1 / 3.0;

  /** K' and V', as they apply to unweighted matrices. */
  private final DMatrixRMaj nullSpace;

  private final DMatrixRMaj signalSpace;

  NullSpaceIndicator(Moments mean) {
    DMatrixRMaj future = whitener(mean.successive(mean.order(), FLOOR));
    DMatrixRMaj past = whitener(mean.past(FLOOR));
    DMatrixRMaj weighted = sandwich(future, mean.hankel(), past);
    DMatrixRMaj left = weighted.createLike();
    DMatrixRMaj right = weighted.createLike();
    if (!SingularOps_DDRM.svd(weighted, left, new DGrowArray(), right)) {
      throw new IllegalStateException("the healthy Hankel matrix has no singular values");
    }
    CommonOps_DDRM.transpose(left);
    int rank = (int) Math.ceil(RANK * weighted.numRows);
    nullSpace = CommonOps_DDRM.mult(rows(left, rank, left.numRows), future, null);
    signalSpace = CommonOps_DDRM.mult(rows(right, 0, rank), past, null);
  }

  @Override
  public double[] residual(Moments recording) {
    DMatrixRMaj future = recording.successive(recording.order(), FLOOR);
    return sandwich(
            whitener(sandwich(nullSpace, future, nullSpace)),
            sandwich(nullSpace, recording.hankel(), signalSpace),
            whitener(sandwich(signalSpace, recording.past(FLOOR), signalSpace)))
        .data;
  }
}
