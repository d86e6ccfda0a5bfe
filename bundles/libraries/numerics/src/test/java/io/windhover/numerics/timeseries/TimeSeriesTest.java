package io.windhover.numerics.timeseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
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
  void fitRecoversTheCoefficients() {
    double[][] found = new VectorAutoregression(process(1, 50_000), 12).coefficients(2);
    assertThat(found[0]).containsExactly(Arrays.copyOf(TRUTH, 4), within(0.015));
    assertThat(found[1]).containsExactly(Arrays.copyOfRange(TRUTH, 4, 8), within(0.015));
  }

  @Property(seed = "1", tries = 20)
  void predictionErrorsAreOrthogonalToThePast(@ForAll @IntRange(min = 1, max = 9) int order) {
    double[][] samples = process(1, 300);
    double[] a = new VectorAutoregression(samples, 9).coefficients(order)[0];
    double[][] y = Covariances.centred(samples);
    double[] both = Arrays.copyOf(a, 2 * a.length);
    double sum = 0;
    for (int t = 9; t < 300; t++) {
      sum += (y[0][t] - predict(both, y, 0, t)) * y[1][t - order];
    }
    assertThat(sum).isCloseTo(0, within(1e-6));
  }

  @Test
  void equalAndSilentChannelsCanBeFitted() {
    double[] one = process(1, 2000)[0];
    double[] alone = new VectorAutoregression(new double[][] {one}, 8).coefficients(3)[0];
    double[] found =
        new VectorAutoregression(new double[][] {one, one, new double[2000]}, 8).coefficients(3)[0];
    assertThat(found[0] + found[1]).isCloseTo(alone[0], within(1e-4));
  }

  @Test
  void refusesGapsAndTooFewSamples() {
    double[][] samples = process(1, 30);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new VectorAutoregression(samples, 10))
        .withMessageContaining("cannot fit order 10");
    samples[0][7] = Double.NaN;
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> new VectorAutoregression(samples, 2));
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
