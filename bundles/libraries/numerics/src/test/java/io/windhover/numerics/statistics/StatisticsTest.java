package io.windhover.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {

  @Test
  void quantilesAreThoseOfGumbelFrechetAndTheReversedExponential() {
    assertThat(new ExtremeValue(0, 1, 0).quantile(0.99)).isCloseTo(4.600149, within(1e-6));
    assertThat(new ExtremeValue(1, 1, 1).quantile(Math.exp(-0.1))).isCloseTo(10, within(1e-9));
    assertThat(new ExtremeValue(-1, 1, -1).quantile(Math.exp(-3))).isCloseTo(-3, within(1e-9));
  }

  @Property(tries = 30, seed = "1")
  void fitRecoversTheParameters(@ForAll @DoubleRange(min = -0.4, max = 0.3) double shape) {
    ExtremeValue truth = new ExtremeValue(5, 2, shape);
    double[] values =
        IntStream.range(0, 5000).mapToDouble(rank -> truth.quantile((rank + 0.5) / 5000)).toArray();
    ExtremeValue fitted = ExtremeValue.fit(values, -0.5, 0.5);
    assertThat(fitted.location()).isCloseTo(5, within(0.01));
    assertThat(fitted.scale()).isCloseTo(2, within(0.01));
    assertThat(fitted.shape()).isCloseTo(shape, within(0.005));
  }

  @Test
  void equalValuesAreTheirOwnLimitAndTooFewOrGapsAreRefused() {
    assertThat(LearnedLimit.of(new double[] {2, 2, 2}, 0.01).value()).isEqualTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> LearnedLimit.of(new double[2], 0.01));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LearnedLimit.of(new double[] {1, 2, Double.NaN}, 0.01));
  }

  /** The root of a chi-square with two degrees exceeds x with probability exp(-x²/2). */
  @ParameterizedTest
  @ValueSource(ints = {10, 20, 30, 100, 300})
  void limitsAreExceededAboutAsOftenAsAskedOrLess(int count) {
    Random random = new Random(count);
    double exceeded = 0;
    for (int trial = 0; trial < 200; trial++) {
      double[] healthy = random.doubles(count).map(u -> Math.sqrt(-2 * Math.log(u))).toArray();
      LearnedLimit limit = LearnedLimit.of(healthy, 0.01);
      assertThat(limit.cautious()).isEqualTo(count < 30);
      exceeded += Math.exp(-limit.value() * limit.value() / 2) / 200;
    }
    assertThat(exceeded).isBetween(0.0005, 0.015);
  }

  @Property(tries = 30, seed = "1")
  void anOffsetIsWeighedByTheFullCovarianceWithItsRidge(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 12) int count,
      @ForAll @IntRange(min = 1, max = 12) int dimensions) {
    Random random = new Random(seed);
    List<double[]> vectors =
        Stream.generate(() -> random.doubles(dimensions).toArray()).limit(count).toList();
    RealMatrix rows = MatrixUtils.createRealMatrix(vectors.toArray(double[][]::new));
    RealMatrix covariance = new Covariance(rows, false).getCovarianceMatrix();
    double ridge = 0.1 * covariance.getTrace() / Math.min(count, dimensions);
    RealMatrix precision =
        MatrixUtils.inverse(
            covariance.add(MatrixUtils.createRealIdentityMatrix(dimensions).scalarMultiply(ridge)));
    double[] offset = random.doubles(dimensions).toArray();
    assertThat(new Scatter(vectors, 0.1, List.of()).weigh(offset))
        .containsExactly(precision.operate(offset), within(1e-6));
  }
}
