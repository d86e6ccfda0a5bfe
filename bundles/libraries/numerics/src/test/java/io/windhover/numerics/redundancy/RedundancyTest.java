package io.windhover.numerics.redundancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RedundancyTest {

  @Test
  void aBandHoldsThePowerOfItsToneAndItsShareOfWhiteNoise() {
    int samples = 20_000;
    SplittableRandom random = new SplittableRandom(1);
    double[] tone =
        IntStream.range(0, samples).mapToDouble(at -> Math.sin(2 * Math.PI * 0.35 * at)).toArray();
    double[] noise = DoubleStream.generate(random::nextGaussian).limit(samples).toArray();
    double[] opposite = DoubleStream.of(tone).map(value -> -3 * value).toArray();
    Bands bands = new Bands(samples, 16);
    int top = bands.count() - 1;

    double[][][] covariances = bands.covariances(new double[][] {tone, opposite, noise});

    assertThat(covariances[top][0][0]).isCloseTo(0.5, within(1e-3));
    assertThat(covariances[top][0][1]).isCloseTo(-1.5, within(3e-3));
    assertThat(covariances[top - 1][0][0]).isLessThan(1e-9);
    assertThat(covariances[top][2][2]).isCloseTo(2 * bands.width(top), withinPercentage(6));
  }

  @Property(tries = 100, seed = "1")
  void everyBandHasItsLines(
      @ForAll @IntRange(min = 1, max = 5_000_000) int samples,
      @ForAll @IntRange(min = 1, max = 128) int lines) {
    Bands bands = new Bands(samples, lines);

    assertThat(bands.count()).isBetween(samples >= 10 * lines ? 1 : 0, 20);
    assertThat(IntStream.range(0, bands.count()))
        .allMatch(band -> bands.width(band) * samples > lines - 1e-6);
  }

  /** For n channels that all correlate by r, 1 - R² is 1 - (n - 1) r² / (1 + (n - 2) r). */
  @Property(tries = 50, seed = "2")
  void explainsEquallyCorrelatedChannelsAsTheClosedFormSays(
      @ForAll @IntRange(min = 1, max = 12) int count,
      @ForAll @DoubleRange(min = 0, max = 0.99) double correlation) {
    double[][] covariance = new double[count][count];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        covariance[row][column] = Math.pow(10, row + column) * (row == column ? 1 : correlation);
      }
    }
    double expected = 1 - (count - 1) * correlation * correlation / (1 + (count - 2) * correlation);

    MissingData estimate = new MissingData(covariance, 0);

    assertThat(estimate.unexplained(0)).isCloseTo(expected, within(1e-7));
    assertThat(estimate.match(0, covariance).residual()).isCloseTo(expected, within(1e-7));
  }

  @Test
  void findsAGainAndTheMutualInformation() {
    double[][] healthy = {{4, Math.sqrt(3)}, {Math.sqrt(3), 1}};
    double[][] halved = {{1, Math.sqrt(0.75)}, {Math.sqrt(0.75), 1}};

    assertThat(new MissingData(healthy, 0).match(0, halved).factor()).isCloseTo(0.5, within(1e-8));
    assertThat(MissingData.mutualInformation(healthy, 0, 1)).isCloseTo(1, within(1e-12));
    assertThatThrownBy(() -> new MissingData(new double[][] {{1, 0}, {0, 0}}, 0))
        .hasMessageContaining("varying channels");
  }

  /** The second channel is the first, which is white, one sample later: no regression finds it. */
  @Test
  void theFilterUsesThePast() {
    double[][][] lagged = {{{1, 0}, {0, 4}}, {{0, 0}, {2, 0}}, {{0, 0}, {0, 0}}};
    double[] first = new SplittableRandom(3).doubles(50, -1, 1).toArray();

    double[][] estimates =
        new KalmanFilter(lagged, new int[] {0}, 1e-6).estimate(new double[][] {first, {}}, 50);

    for (int at = 1; at < first.length; at++) {
      assertThat(estimates[1][at]).isCloseTo(2 * first[at - 1], within(1e-4));
    }
  }

  /** A first-order process in unit noise, whose steady error solves a scalar Riccati equation. */
  @Test
  void theFilterReachesTheOptimalError() {
    double pole = 0.9;
    double variance = 1 / (1 - pole * pole);
    double[][][] lagged = {
      {{variance + 1, variance}, {variance, variance}},
      {{pole * variance, pole * variance}, {pole * variance, pole * variance}}
    };
    SplittableRandom random = new SplittableRandom(4);
    double[] state =
        DoubleStream.iterate(0, last -> pole * last + random.nextGaussian())
            .limit(100_000)
            .toArray();
    double[] seen = DoubleStream.of(state).map(value -> value + random.nextGaussian()).toArray();
    double predicted = (pole * pole + Math.sqrt(Math.pow(pole, 4) + 4)) / 2;

    double[][] estimates =
        new KalmanFilter(lagged, new int[] {0}, 1e-9)
            .estimate(new double[][] {seen, {}}, seen.length);

    assertThat(MissingData.Match.of(state, estimates[1], 100).residual())
        .isCloseTo(predicted / (predicted + 1), withinPercentage(2));
  }
}
