package io.windhover.numerics.modal;

import static org.ejml.dense.row.CommonOps_DDRM.extract;

import io.windhover.numerics.timeseries.LaggedProducts;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Covariance-driven subspace identification with canonical variate weights (Van Overschee and De
 * Moor, 1996), under which a weak mode counts as much as a strong one that is equally clear.
 */
final class Subspace {
  private static final int MAX_ROWS = 192;
  private static final int MAX_BLOCK_ROWS = 64;
  private static final int SAMPLES_PER_ROW = 8;
  private static final int MAX_ORDER = 60;
  private static final int ORDERS = 11;

  /** A floor 70 dB under each channel, so that the weights do not magnify rounding or aliases. */
  private static final double RIDGE = 1e-7;

  private Subspace() {}

  static List<List<Pole>> poles(Band band) {
    int channels = band.components();
    int blockRows =
        Math.min(MAX_BLOCK_ROWS, Math.min(MAX_ROWS, band.length() / SAMPLES_PER_ROW) / channels);
    int rows = blockRows * channels;
    int maxOrder = Math.min(MAX_ORDER, rows / 2);
    DMatrixRMaj observability = observability(band.samples(), blockRows, maxOrder);

    // With upper = Q R, the state matrix of every order follows from corners of R and Q' lower.
    DMatrixRMaj q = new DMatrixRMaj(1, 1);
    DMatrixRMaj r = new DMatrixRMaj(1, 1);
    Matrices.qr(extract(observability, 0, rows - channels, 0, maxOrder), q, r);
    DMatrixRMaj shifted =
        CommonOps_DDRM.multTransA(q, extract(observability, channels, rows, 0, maxOrder), null);
    CommonOps_DDRM.invert(r);

    List<List<Pole>> poles = new ArrayList<>();
    for (int step = 0; step < ORDERS; step++) {
      int order = maxOrder - step * Math.max(1, maxOrder / 15);
      DMatrixRMaj a =
          CommonOps_DDRM.mult(
              extract(r, 0, order, 0, order), extract(shifted, 0, order, 0, order), null);
      DMatrixRMaj c = extract(observability, 0, channels, 0, order);
      poles.add(Pole.of(a.get2DData(), c.get2DData(), band.rate()));
    }
    return poles;
  }

  /** What the past predicts of the future, the most predictable directions first. */
  private static DMatrixRMaj observability(double[][] samples, int blockRows, int order) {
    int channels = samples.length;
    int rows = blockRows * channels;
    DMatrixRMaj products = LaggedProducts.of(samples, 2 * blockRows - 1);
    // Its blocks are delayed by 1, 2, ..., 0 samples; the future must run forward in time.
    int[] past = new int[rows];
    int[] future = new int[rows];
    for (int row = 0; row < rows; row++) {
      int block = row / channels;
      past[row] = (blockRows - 1 + block) * channels + row % channels;
      future[row] = Math.floorMod(blockRows - 2 - block, 2 * blockRows) * channels + row % channels;
    }
    DMatrixRMaj pastRoot = Matrices.root(extract(products, past, rows, past, rows, null), RIDGE);
    DMatrixRMaj futureRoot =
        Matrices.root(extract(products, future, rows, future, rows, null), RIDGE);
    DMatrixRMaj hankel = extract(products, future, rows, past, rows, null);
    DMatrixRMaj weighted =
        Matrices.solveLower(
            pastRoot, CommonOps_DDRM.transpose(Matrices.solveLower(futureRoot, hankel), null));
    DMatrixRMaj directions =
        Matrices.leadingEigenvectors(
            CommonOps_DDRM.multTransA(weighted, weighted, null), order, Double.NEGATIVE_INFINITY);
    return CommonOps_DDRM.mult(futureRoot, directions, null);
  }
}
