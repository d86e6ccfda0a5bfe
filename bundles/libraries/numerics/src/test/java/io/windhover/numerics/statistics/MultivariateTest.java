package io.windhover.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.numerics.linear.Vectors;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MultivariateTest {

  @Property(tries = 20, seed = "1")
  void ridgeRegressionIsItsClosedForm(
      @ForAll @IntRange(min = 1, max = 12) int count,
      @ForAll @IntRange(min = 1, max = 6) int size,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> terms = draws(random, count, size);
    List<double[]> values = draws(random, count, 2);
    double[] point = random.doubles(size).toArray();
    RealMatrix design = MatrixUtils.createRealMatrix(terms.toArray(double[][]::new));
    RealMatrix posterior =
        MatrixUtils.inverse(
            design.transposeMultiply(design).add(MatrixUtils.createRealIdentityMatrix(size)));
    RealMatrix coefficients =
        posterior.multiply(
            design.transposeMultiply(
                MatrixUtils.createRealMatrix(values.toArray(double[][]::new))));

    RidgeRegression regression = new RidgeRegression(terms, values);

    assertThat(regression.predict(point))
        .containsExactly(coefficients.preMultiply(point), within(1e-9));
    double[] uncertainty = regression.uncertainty(point);
    assertThat(Vectors.dot(uncertainty, uncertainty))
        .isCloseTo(Vectors.dot(point, posterior.operate(point)), within(1e-9));
  }

  @Test
  void allowanceAddsItsVarianceToAScatter() {
    List<double[]> cross = points(1, 0, -1, 0, 0, 1, 0, -1);
    // The variance is 0.5 on each axis, and the shrinkage adds as much.
    Scatter scatter = new Scatter(cross, 1, points(0, 3));
    assertThat(scatter.weigh(new double[] {2, 5}))
        .containsExactly(new double[] {2, 0.5}, within(1e-12));
  }

  @Test
  void principalComponentsAreTheAxesOfATiltedCross() {
    List<double[]> components = PrincipalComponents.leading(points(4, 4, -2, -2, 2, 0, 0, 2), 2);
    double[] first = components.get(0);
    double[] second = components.get(1);
    assertThat(first[0] * first[1]).isCloseTo(4.5, within(1e-9));
    assertThat(first[0]).isCloseTo(first[1], within(1e-9));
    assertThat(second[0] * second[1]).isCloseTo(-0.5, within(1e-9));
  }

  @Test
  void clustersFindTwoGroupsAndShareAPointByInverseSquares() {
    List<double[]> points = points(0, 1, 0, -1, 30, 1, 30, -1);
    Clusters hard = Clusters.kMeans(points, 2);
    assertThat(hard.centres()).containsExactlyInAnyOrderElementsOf(points(0, 0, 30, 0));
    double[] third = {10, 0};
    assertThat(hard.distance(third)).isEqualTo(10);
    assertThat(hard.memberships(third)[hard.nearest(third)]).isCloseTo(0.8, within(1e-12));
    Clusters fuzzy = Clusters.fuzzy(points, 2);
    assertThat(fuzzy.distance(third)).isLessThan(10).isCloseTo(10, within(1e-3));
    assertThat(StatUtils.sum(fuzzy.memberships(fuzzy.centres().get(0)))).isEqualTo(1);
    assertThat(Clusters.kMeans(points(1, 1, 1, 1), 5).centres()).hasSize(1);
  }

  private static List<double[]> points(double... pairs) {
    return Stream.iterate(0, at -> at < pairs.length, at -> at + 2)
        .map(at -> new double[] {pairs[at], pairs[at + 1]})
        .toList();
  }

  private static List<double[]> draws(Random random, int count, int size) {
    return Stream.generate(() -> random.doubles(size, -2, 2).toArray()).limit(count).toList();
  }
}
