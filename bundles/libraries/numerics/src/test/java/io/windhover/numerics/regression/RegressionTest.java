package io.windhover.numerics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegressionTest {

  @Test
  void ridgeGivesTheClosedFormForSmallResiduals() {
    RobustRidge fit =
        RobustRidge.fit(
            new double[][] {{1}, {1}, {1}}, new double[] {1e-3, 2e-3, 5e-3}, new double[] {1}, 1);

    assertThat(fit.coefficients()[0]).isCloseTo(8e-3 / 4, within(1e-7));
  }

  @Test
  void ridgeWithstandsOutliersAndKnowsItsError() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] rows = new double[2000][];
    Arrays.setAll(rows, at -> new double[] {1, random.nextGaussian()});
    double[] values = new double[rows.length];
    Arrays.setAll(
        values, at -> 3 * rows[at][1] + random.nextGaussian() + (at % 50 == 0 ? 1000 : 0));

    RobustRidge fit = RobustRidge.fit(rows, values, new double[] {1e3, 1e3}, 1e-9);

    assertThat(fit.coefficients()).containsExactly(new double[] {0, 3}, within(0.1));
    assertThat(fit.errors()[1]).isCloseTo(1 / Math.sqrt(2000), within(0.003));
  }

  /** The third column is the best alone, and forward selection would keep it. */
  @Test
  void stepwiseDropsAFalseColumnAndAllowsNoNegativeCoefficient() {
    Stepwise stepwise = new Stepwise(new double[][] {{1, 0, 0}, {0, 1, 0}, {1, 1, 0.3}});
    double[] values = {2, 3, 0};

    assertThat(stepwise.best(values, 1).get(0).members()).containsExactly(2);
    assertThat(stepwise.best(values, 2).get(0).members()).containsExactly(0, 1);
    assertThat(stepwise.best(new double[] {-2, -3, 0}, 1)).isEmpty();
  }

  @Property(seed = "1")
  void stepwiseRecoversTwoOfTwentyColumns(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] columns = new double[20][];
    Arrays.setAll(columns, at -> random.doubles(30, -1, 1).toArray());
    double[] values = new double[30];
    Arrays.setAll(values, at -> 2 * columns[4][at] + columns[11][at]);

    Stepwise.Choice best = new Stepwise(columns).best(values, 2).get(0);

    assertThat(best.members()).containsExactly(4, 11);
    assertThat(best.coefficients()).containsExactly(new double[] {2, 1}, within(1e-6));
  }

  /** A plain t-test finds a trend in half of the series with a correlation of 0.8. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.8})
  void trendsAreFoundByChanceNoMoreOftenThanTheirProbabilitySays(double correlation) {
    SplittableRandom random = new SplittableRandom(2);
    double[] times = IntStream.range(0, 60).asDoubleStream().toArray();
    int found = 0;
    for (int series = 0; series < 1000; series++) {
      double[] values = new double[times.length];
      values[0] = random.nextGaussian() / Math.sqrt(1 - correlation * correlation);
      for (int at = 1; at < values.length; at++) {
        values[at] = correlation * values[at - 1] + random.nextGaussian();
      }
      found += Trend.of(times, values).probability() < 0.05 ? 1 : 0;
    }

    assertThat(found).isBetween(10, 75);
  }
}
