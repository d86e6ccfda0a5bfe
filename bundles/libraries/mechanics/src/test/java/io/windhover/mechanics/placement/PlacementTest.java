package io.windhover.mechanics.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Segment;
import io.windhover.mechanics.Taper;
import io.windhover.mechanics.Tower;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class PlacementTest {

  private static final List<Double> HEIGHTS =
      IntStream.rangeClosed(0, 20).mapToObj(at -> 4.0 * at).toList();

  /** Roots of 1 + cos x cosh x = 0. */
  private static final double[] ROOTS = {1.8751041, 4.6940911, 7.8547574};

  @Test
  void uniformCantileverGetsTheBestOfAllChoicesByItsClosedForm() {
    List<Double> chosen = Placement.of(modes(0, 3), HEIGHTS).orElseThrow().heights();

    double best = 0;
    for (double one : HEIGHTS) {
      for (double two : HEIGHTS) {
        for (double three : HEIGHTS) {
          best = Math.max(best, determinant(List.of(one, two, three)));
        }
      }
    }
    assertThat(chosen).startsWith(80.0);
    assertThat(determinant(chosen)).isCloseTo(best, within(1e-9));
  }

  @Property(tries = 15, seed = "1")
  void sensorsAreSpreadOutAndTheModesDistinct(
      @ForAll @IntRange(min = 10, max = 500) int tonnes,
      @ForAll @IntRange(min = 1, max = 5) int count) {
    Placement placement = Placement.of(modes(1000.0 * tonnes, count), HEIGHTS).orElseThrow();

    assertThat(placement.heights()).hasSize(count).isSubsetOf(HEIGHTS);
    for (int at = 1; at < count; at++) {
      assertThat(placement.heights().get(at - 1) - placement.heights().get(at)).isGreaterThan(4);
    }
    assertThat(placement.likeness()).isLessThan(0.5);
  }

  @Test
  void tooFewUsefulHeightsGiveNothing() {
    assertThat(Placement.of(modes(0, 3), List.of(40.0, 80.0, 80.0))).isEmpty();
    assertThat(Placement.of(modes(0, 3), List.of(0.0, 40.0, 80.0))).isEmpty();
    assertThat(Placement.of(modes(0, 1), List.of(0.0))).isEmpty();
  }

  private static List<BendingMode> modes(double topMass, int count) {
    Segment tube = new Segment("S1", 80, new Taper(5, 5), new Taper(0.03, 0.03), 210e9, 7850);
    return BeamModel.of(new Tower(List.of(tube), topMass, 0, OptionalDouble.empty()), 20)
        .modes(count);
  }

  private static double determinant(List<Double> heights) {
    double[][] shapes =
        heights.stream()
            .map(
                height ->
                    Arrays.stream(ROOTS).map(root -> shape(root, root * height / 80)).toArray())
            .toArray(double[][]::new);
    return Math.abs(CommonOps_DDRM.det(new DMatrixRMaj(shapes)));
  }

  private static double shape(double root, double x) {
    double ratio = (Math.cosh(root) + Math.cos(root)) / (Math.sinh(root) + Math.sin(root));
    return Math.cosh(x) - Math.cos(x) - ratio * (Math.sinh(x) - Math.sin(x));
  }
}
