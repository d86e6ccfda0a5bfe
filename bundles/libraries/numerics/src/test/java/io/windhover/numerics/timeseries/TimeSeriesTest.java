package io.windhover.numerics.timeseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TimeSeriesTest {
  /** [A_1 A_2] of a stable process of two channels. */
  private static final double[] TRUTH = {1.2, 0.2, -0.7, 0, -0.1, 0.5, 0.2, -0.4};

  @Property(seed = "1", tries = 30)
  void covariancesAreTheDefiningSums(
      @ForAll @IntRange(min = 100, max = 1500) int length, @ForAll @IntRange(max = 99) int lag) {
    double[][] samples = process(length, length);
    double[][] y = Covariances.centred(samples);
    double sum = 0;
    for (int t = 0; t + lag < length; t++) {
      sum += y[0][t + lag] * y[1][t];
    }
    assertThat(Covariances.of(samples, lag).get(lag, 0, 1))
        .isCloseTo(sum / (length - lag), within(1e-10));
  }

  @Test
  void hankelMatrixStartsAtTheFirstLag() {
    Covariances covariances = Covariances.of(process(1, 500), 4);
    double[][] hankel = covariances.hankel(3, 2);
    assertThat(hankel[0][1]).isEqualTo(covariances.get(1, 0, 1));
    assertThat(hankel[5][2]).isEqualTo(covariances.get(4, 1, 0));
  }

  @Test
  void fitRecoversOrderCoefficientsAndNoise() {
    VectorAutoregression.Fit fit = VectorAutoregression.fit(process(1, 50_000), 12);
    assertThat(fit.bestOrder()).isEqualTo(2);
    assertThat(fit.model(2).coefficients()).containsExactly(TRUTH, within(0.015));
    assertThat(fit.residualCovariance(2)[1]).containsExactly(new double[] {0, 1}, within(0.02));
  }

  @Property(seed = "1", tries = 20)
  void residualCovarianceIsThatOfThePredictionErrors(
      @ForAll @IntRange(min = 1, max = 9) int order) {
    double[] a = VectorAutoregression.fit(process(1, 300), 9).model(order).coefficients();
    double[][] other = process(2, 200);
    double[][] y = Covariances.centred(other);
    double[] expected = new double[2];
    for (int t = order; t < 200; t++) {
      for (int channel = 0; channel < 2; channel++) {
        expected[channel] +=
            (y[0][t] - predict(a, y, 0, t))
                * (y[channel][t] - predict(a, y, channel, t))
                / (200 - order);
      }
    }
    assertThat(VectorAutoregression.of(2, a).residualCovariance(other)[0])
        .containsExactly(expected, within(1e-9));
  }

  @Test
  void equalAndSilentChannelsCanBeFitted() {
    double[] one = process(1, 2000)[0];
    double[][] samples = {one, one, new double[2000]};
    VectorAutoregression.Fit fit = VectorAutoregression.fit(samples, 8);
    assertThat(fit.model(fit.bestOrder()).residualCovariance(samples)[0][0]).isBetween(0.9, 1.3);
  }

  @Test
  void refusesGapsAndTooFewSamples() {
    double[][] samples = process(1, 30);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VectorAutoregression.fit(samples, 10))
        .withMessageContaining("cannot fit order 10");
    samples[0][7] = Double.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VectorAutoregression.fit(samples, 2))
        .withMessageContaining("finite");
  }

  private static double[][] process(long seed, int length) {
    Random random = new Random(seed);
    double[][] y = new double[2][length];
    for (int t = 2; t < length; t++) {
      for (int channel = 0; channel < 2; channel++) {
        y[channel][t] = predict(TRUTH, y, channel, t) + random.nextGaussian();
      }
    }
    return y;
  }

  private static double predict(double[] coefficients, double[][] y, int channel, int t) {
    int width = coefficients.length / 2;
    double sum = 0;
    for (int column = 0; column < width; column++) {
      sum += coefficients[channel * width + column] * y[column % 2][t - 1 - column / 2];
    }
    return sum;
  }
}
