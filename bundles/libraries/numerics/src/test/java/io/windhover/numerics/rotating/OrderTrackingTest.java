package io.windhover.numerics.rotating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderTrackingTest {

  private static final double RATE = 2000;
  private static final int LENGTH = 20_000;
  private static final double[] ORDERS = {1, 2, 3, 23, 46};

  /** A shaft at 10 Hz that swings by {@code depth} every 6 s. */
  private static double turns(double sample, double depth) {
    double omega = 2 * Math.PI / 6;
    return 10 * (sample / RATE + depth * (1 - Math.cos(omega * sample / RATE)) / omega);
  }

  private static ShaftAngle measured(double depth) {
    return ShaftAngle.ofSpeed(LENGTH, sample -> turns(sample + 1, depth) - turns(sample, depth));
  }

  private static double[] signal(IntToDoubleFunction sample) {
    return IntStream.range(0, LENGTH).mapToDouble(sample).toArray();
  }

  private static double[] mesh(double depth, double amplitude) {
    SplittableRandom random = new SplittableRandom(1);
    return signal(
        at -> amplitude * Math.sin(2 * Math.PI * 23 * turns(at, depth)) + random.nextGaussian());
  }

  private static double[] pulses() {
    return signal(at -> Math.tanh(3 * Math.sin(2 * Math.PI * 4 * turns(at, 0.05))));
  }

  private static double drift(ShaftAngle angle, double depth) {
    double[] errors = signal(at -> angle.turns(at) - turns(at, depth));
    return StatUtils.max(errors) - StatUtils.min(errors);
  }

  private static SpeedFit fit(double[] samples, double guess) {
    return SpeedFit.scaling(samples, ShaftAngle.steady(LENGTH, guess / RATE), ORDERS, 0.05)
        .orWandering(samples, guess, RATE, ORDERS, 0.05);
  }

  @Property(seed = "3", tries = 20)
  void aWanderingToneRegainsItsAmplitude(
      @ForAll @DoubleRange(min = 0.02, max = 0.08) double depth,
      @ForAll @DoubleRange(min = 8, max = 68) double order) {
    double[] tone = signal(at -> 3 * Math.sin(2 * Math.PI * order * turns(at, depth)));
    assertThat(measured(depth).resample(tone).amplitude(order)).isCloseTo(3, withinPercentage(2));
    assertThat(ShaftAngle.steady(LENGTH, 10 / RATE).resample(tone).amplitude(order))
        .isLessThan(1.5);
  }

  @Test
  void sidebandsHaveTheirAmplitudes() {
    double[] modulated =
        signal(
            at ->
                (1 + 0.4 * Math.cos(2 * Math.PI * turns(at, 0)))
                    * Math.sin(2 * Math.PI * 23 * turns(at, 0)));
    assertThat(ShaftAngle.steady(LENGTH, 10 / RATE).resample(modulated).amplitudes(23, -1, 0, 1, 2))
        .containsExactly(new double[] {0.2, 1, 0.2, 0}, within(0.01));
  }

  @Test
  void pulsesGiveTheAngle() {
    assertThat(drift(ShaftAngle.ofPulses(pulses(), 4).orElseThrow(), 0.05)).isLessThan(0.01);
  }

  @Test
  void aLostPulseOrADeadTachometerGivesNone() {
    double[] pulses = pulses();
    Arrays.fill(pulses, 9000, 9080, -1);
    assertThat(ShaftAngle.ofPulses(pulses, 4)).isEmpty();
    assertThat(ShaftAngle.ofPulses(new double[LENGTH], 4)).isEmpty();
    assertThat(ShaftAngle.ofPulses(mesh(0, 0), 4)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 9.7", "0.03, 10.3", "0.06, 10"})
  void aMeshUnderTheNoiseGivesTheAngle(double depth, double guess) {
    SpeedFit fit = fit(mesh(depth, 1), guess);
    assertThat(fit.isConvincing()).isTrue();
    assertThat(drift(fit.angle(), depth)).isLessThan(1 / 23.0);
  }

  @Test
  void aMeshTakesTheDriftOutOfANoisySpeed() {
    double[] errors = new SplittableRandom(4).doubles(100, -0.02, 0.02).toArray();
    ShaftAngle noisy =
        ShaftAngle.ofSpeed(
            LENGTH, at -> (turns(at + 1, 0.03) - turns(at, 0.03)) * (1 + errors[at / 200]));
    double[] samples = mesh(0.03, 1);
    SpeedFit fit = new SpeedFit(noisy, 0).orSharper(samples, 10, ORDERS);
    assertThat(drift(fit.angle(), 0.03)).isLessThan(drift(noisy, 0.03) / 2);
  }

  @Test
  void noiseConfirmsNoSpeed() {
    assertThat(fit(mesh(0, 0), 10).isConvincing()).isFalse();
  }
}
