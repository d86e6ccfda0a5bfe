package io.windhover.numerics.modal;

import io.windhover.numerics.linear.Matrices;
import io.windhover.numerics.linear.SymmetricEigen;
import io.windhover.numerics.timeseries.LaggedProducts;
import java.util.ArrayList;
import java.util.List;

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
    StateSpace model =
        StateSpace.observedAs(observability(band.samples(), blockRows, maxOrder), channels);

    List<List<Pole>> poles = new ArrayList<>();
    for (int step = 0; step < ORDERS; step++) {
      int order = maxOrder - step * Math.max(1, maxOrder / 15);
      poles.add(model.corner(order).poles(band.rate(), Pole::isPlausible));
    }
    return poles;
  }

  /** What the past predicts of the future, a row for each direction, the most predictable first. */
  private static double[][] observability(double[][] samples, int blockRows, int order) {
    int channels = samples.length;
    int rows = blockRows * channels;
    double[][] products = LaggedProducts.of(samples, 2 * blockRows - 1);
    // Its blocks are delayed by 1, 2, ..., 0 samples; the future must run forward in time.
    int[] past = new int[rows];
    int[] future = new int[rows];
    for (int row = 0; row < rows; row++) {
      int block = row / channels;
      past[row] = (blockRows - 1 + block) * channels + row % channels;
      future[row] = Math.floorMod(blockRows - 2 - block, 2 * blockRows) * channels + row % channels;
    }
    double[][] futureRoot = root(pick(products, future, future));
    double[][] hankel = Matrices.solveTransposed(futureRoot, pick(products, future, past));
    double[][] weighted =
        Matrices.solveTransposed(root(pick(products, past, past)), Matrices.transpose(hankel));
    return Matrices.product(SymmetricEigen.rightSingularVectors(weighted, order), futureRoot);
  }

  private static double[][] pick(double[][] matrix, int[] rows, int[] columns) {
    double[][] picked = new double[rows.length][columns.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        picked[row][column] = matrix[rows[row]][columns[column]];
      }
    }
    return picked;
  }

  /** Raises the diagonal first, in place. */
  private static double[][] root(double[][] covariance) {
    // That of a whole channel: the stretch that this covers may be still, but for rounding.
    double greatest = 1;
    for (int index = 0; index < covariance.length; index++) {
      greatest = Math.max(greatest, covariance[index][index]);
    }
    for (int index = 0; index < covariance.length; index++) {
      covariance[index][index] += RIDGE * greatest;
    }
    return Matrices.root(covariance);
  }
}
