package io.windhover.mechanics.placement;

import io.windhover.mechanics.BendingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.hipparchus.stat.StatUtils;

/**
 * Heights at which sensors best tell some bending modes apart.
 *
 * @param heights in metres, from the top down
 * @param likeness the greatest modal assurance criterion of two different modes at those heights
 */
public record Placement(List<Double> heights, double likeness) {

  /** With shapes scaled alike, a smaller ratio of singular values would amplify noise past use. */
  private static final double LEAST_CONDITION = 1e-4;

  /** An exchange must raise the determinant by more than rounding could. */
  private static final double LEAST_GAIN = 1 + 1e-9;

  /**
   * As many of the candidates as there are modes, by Kammer's effective independence: the one that
   * adds least to the determinant of the Fisher information is dropped, again and again. That is
   * greedy, so dropped ones are then taken back in exchange for as long as the determinant grows.
   *
   * @return empty if no choice of these candidates tells the modes apart
   */
  public static Optional<Placement> of(List<BendingMode> modes, List<Double> candidates) {
    List<Double> all = candidates.stream().distinct().sorted(Comparator.reverseOrder()).toList();
    if (all.size() < modes.size() || !isIndependent(shapes(modes, all))) {
      return Optional.empty();
    }
    List<Double> kept = new ArrayList<>(all);
    while (kept.size() > modes.size()) {
      kept.remove(leastEffective(shapes(modes, kept)));
    }
    exchange(modes, all, kept);
    kept.sort(Comparator.reverseOrder());
    return Optional.of(new Placement(List.copyOf(kept), likeness(shapes(modes, kept))));
  }

  /** The row with the least entry on the diagonal of the projector onto the columns. */
  private static int leastEffective(DMatrixRMaj shapes) {
    DMatrixRMaj inverse = new DMatrixRMaj(shapes.numCols, shapes.numRows);
    CommonOps_DDRM.pinv(shapes, inverse);
    CommonOps_DDRM.transpose(inverse);
    CommonOps_DDRM.elementMult(inverse, shapes);
    double[] shares = CommonOps_DDRM.sumRows(inverse, null).data;
    return IntStream.range(0, shapes.numRows)
        .boxed()
        .min(Comparator.comparingDouble(row -> shares[row]))
        .orElseThrow();
  }

  /** By Cramer's rule, each entry of all / kept is the factor that its exchange would bring. */
  private static void exchange(List<BendingMode> modes, List<Double> all, List<Double> kept) {
    DMatrixRMaj everywhere = shapes(modes, all);
    while (true) {
      DMatrixRMaj inverse = shapes(modes, kept);
      CommonOps_DDRM.invert(inverse);
      DMatrixRMaj gains = CommonOps_DDRM.mult(everywhere, inverse, null);
      int best =
          IntStream.range(0, gains.getNumElements())
              .boxed()
              .max(Comparator.comparingDouble(at -> Math.abs(gains.get(at))))
              .orElseThrow();
      if (!(Math.abs(gains.get(best)) > LEAST_GAIN)) {
        return;
      }
      kept.set(best % kept.size(), all.get(best / kept.size()));
    }
  }

  private static boolean isIndependent(DMatrixRMaj shapes) {
    double[] values = SingularOps_DDRM.singularValues(shapes);
    return StatUtils.min(values) > LEAST_CONDITION * StatUtils.max(values);
  }

  private static double likeness(DMatrixRMaj shapes) {
    DMatrixRMaj products = CommonOps_DDRM.multTransA(shapes, shapes, null);
    double greatest = 0;
    for (int one = 0; one < products.numRows; one++) {
      for (int other = 0; other < one; other++) {
        double product = products.get(one, other);
        greatest =
            Math.max(
                greatest, product * product / products.get(one, one) / products.get(other, other));
      }
    }
    return greatest;
  }

  /** A row for each height, and a column for each mode. */
  private static DMatrixRMaj shapes(List<BendingMode> modes, List<Double> heights) {
    return new DMatrixRMaj(
        heights.stream()
            .map(height -> modes.stream().mapToDouble(mode -> mode.displacement(height)).toArray())
            .toArray(double[][]::new));
  }
}
