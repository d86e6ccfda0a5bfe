package io.windhover.monitor.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * Finds the factor on each channel that makes a recording likeliest under the healthy
 * autoregressive models. Mode shapes are measured so finely that a gain off by one percent would
 * outweigh real damage; with these factors applied, no gain matters at all.
 *
 * <p>A group's prediction error has the variance d'Qd, for factors d. With the level of each group
 * left free, the sum of (m / 2) ln d'Qd over groups of m channels, less that of ln d, is least.
 */
final class Gains {

  /** As in the autoregressive indicator, whatever lies 30 dB under the signal is ignored. */
  private static final double FLOOR = 1e-3;

  private static final int ITERATIONS = 10;

  /** For each group and lag, the weight of each covariance in the variance of the error. */
  private final List<List<DMatrixRMaj>> weights;

  /** {@code healthy} has the mean moments of each group. */
  Gains(List<Moments> healthy) {
    weights = healthy.stream().map(Gains::weights).toList();
  }

  /** A factor for each channel of the signature; {@code mixes} make the groups from those. */
  double[] of(Signature signature, List<DMatrixRMaj> mixes) {
    List<DMatrixRMaj> forms = new ArrayList<>();
    for (int group = 0; group < mixes.size(); group++) {
      forms.add(form(signature, mixes.get(group), weights.get(group)));
    }
    int size = signature.channels().size();
    DMatrixRMaj factors = new DMatrixRMaj(size, 1);
    Arrays.fill(factors.data, 1);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      DMatrixRMaj sum = new DMatrixRMaj(size, size);
      for (int group = 0; group < forms.size(); group++) {
        double error = VectorVectorMult_DDRM.innerProdA(factors, forms.get(group), factors);
        CommonOps_DDRM.addEquals(sum, mixes.get(group).numRows / error, forms.get(group));
      }
      improve(factors, sum);
    }
    return factors.data;
  }

  /** One Newton step towards Qd = 1 / d, which leaves a channel that no group uses alone. */
  private static void improve(DMatrixRMaj factors, DMatrixRMaj form) {
    DMatrixRMaj pull = factors.createLike();
    for (int at = 0; at < factors.numRows; at++) {
      double inverse = 1 / factors.data[at];
      pull.data[at] = form.get(at, at) > 0 ? 2 * inverse : inverse;
      form.add(at, at, inverse * inverse);
    }
    DMatrixRMaj next = factors.createLike();
    if (CommonOps_DDRM.solve(form, pull, next)) {
      Arrays.setAll(factors.data, at -> Math.max(next.data[at], factors.data[at] / 2));
    }
  }

  private static DMatrixRMaj form(Signature signature, DMatrixRMaj mix, List<DMatrixRMaj> byLag) {
    DMatrixRMaj back = CommonOps_DDRM.transpose(mix, null);
    DMatrixRMaj half = new DMatrixRMaj(mix.numCols, mix.numCols);
    for (int lag = 0; lag < byLag.size(); lag++) {
      DMatrixRMaj term = Matrices.sandwich(back, byLag.get(lag), back);
      CommonOps_DDRM.elementMult(term, signature.atLag(lag));
      CommonOps_DDRM.addEquals(half, lag == 0 ? 0.5 : 1, term);
    }
    return CommonOps_DDRM.add(half, CommonOps_DDRM.transpose(half, null), null);
  }

  private static List<DMatrixRMaj> weights(Moments healthy) {
    int count = healthy.channels();
    DMatrixRMaj filter =
        Matrices.errorFilter(healthy.successive(healthy.order() + 1, FLOOR), count);
    DMatrixRMaj products = CommonOps_DDRM.multTransA(filter, filter, null);
    List<DMatrixRMaj> byLag = new ArrayList<>();
    for (int lag = 0; lag <= healthy.order(); lag++) {
      DMatrixRMaj sum = new DMatrixRMaj(count, count);
      for (int row = lag * count; row < products.numRows; row += count) {
        int column = row - lag * count;
        CommonOps_DDRM.addEquals(
            sum, CommonOps_DDRM.extract(products, row, row + count, column, column + count));
      }
      byLag.add(sum);
    }
    return byLag;
  }
}
