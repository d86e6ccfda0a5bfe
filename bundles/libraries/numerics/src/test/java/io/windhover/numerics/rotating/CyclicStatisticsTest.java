package io.windhover.numerics.rotating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.numerics.signal.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CyclicStatisticsTest {

  private static final int LENGTH = 1 << 16;

  private static double[] signal(int length, IntToDoubleFunction sample) {
    return IntStream.range(0, length).mapToDouble(sample).toArray();
  }

  /** White noise whose amplitude swells by {@code depth} at {@code alpha} cycles per sample. */
  private static double[] swelling(int length, double depth, double alpha) {
    SplittableRandom random = new SplittableRandom(2);
    return signal(
        length, at -> (1 + depth * Math.cos(2 * Math.PI * alpha * at)) * random.nextGaussian());
  }

  /** Blows that ring at 0.3 cycles per sample, in noise. */
  private static double[] ringing(int period) {
    SplittableRandom random = new SplittableRandom(3);
    double[] forces = signal(LENGTH / period + 1, at -> 6 * random.nextGaussian());
    return signal(
        LENGTH,
        at -> {
          int since = at % period;
          double ring = Math.exp(-since / 4.0) * Math.sin(2 * Math.PI * 0.3 * since);
          return forces[at / period] * ring + random.nextGaussian();
        });
  }

  /** The averaged cyclic periodogram, with windows that keep the phase of their place. */
  private static double direct(double[] samples, int window, double frequency, double alpha) {
    double[] hann = Spectrum.hann(window);
    Complex cross = Complex.ZERO;
    double upperPower = 0;
    double lowerPower = 0;
    for (int start = 0; start + window <= samples.length; start += window / 4) {
      Complex upper = transform(samples, start, hann, frequency);
      Complex lower = transform(samples, start, hann, frequency - alpha);
      cross = cross.add(upper.multiply(lower.conjugate()));
      upperPower += upper.norm() * upper.norm();
      lowerPower += lower.norm() * lower.norm();
    }
    return cross.norm() * cross.norm() / (upperPower * lowerPower);
  }

  private static Complex transform(double[] samples, int start, double[] window, double frequency) {
    double real = 0;
    double imaginary = 0;
    for (int tap = 0; tap < window.length; tap++) {
      double phase = -2 * Math.PI * frequency * (start + tap);
      real += window[tap] * samples[start + tap] * Math.cos(phase);
      imaginary += window[tap] * samples[start + tap] * Math.sin(phase);
    }
    return new Complex(real, imaginary);
  }

  @ParameterizedTest
  @CsvSource({"1, 19", "2, 20", "3, 18", "5, 22", "8, 23", "1, 6", "1.5, 19"})
  void theFastCoherenceAgreesWithTheDirectOne(double harmonic, int bin) {
    double[] samples = ringing(128);
    CyclicCoherence fast = CyclicCoherence.of(samples, 64, 0.07);
    double alpha = harmonic / 128;
    assertThat(Math.sqrt(fast.values()[bin][(int) Math.round(alpha / fast.cyclicStep())]))
        .isCloseTo(Math.sqrt(direct(samples, 64, bin / 64.0, alpha)), within(0.03));
  }

  /** The frames come at four bins, so alphas that far apart share a column of their transform. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.25, 4.25, 7})
  void theCoherenceOfSwellingNoiseIsTheClosedFormAndHasNoAlias(double bins) {
    CyclicCoherence coherence = CyclicCoherence.of(swelling(LENGTH, 0.8, bins / 64), 64, 0.19);
    DoubleUnaryOperator mean =
        alpha ->
            IntStream.range(14, 30)
                .mapToDouble(
                    bin -> coherence.values()[bin][(int) (alpha / 64 / coherence.cyclicStep())])
                .average()
                .orElseThrow();
    assertThat(mean.applyAsDouble(bins))
        .isCloseTo(Math.pow(0.8 / (1 + 0.8 * 0.8 / 2), 2), withinPercentage(4));
    assertThat(mean.applyAsDouble(bins + 4)).isLessThan(0.002);
    assertThat(mean.applyAsDouble(Math.abs(bins - 4))).isLessThan(0.002);
  }

  @Test
  void spectralKurtosisTellsNoiseFromTonesAndBlows() {
    double[] noise = swelling(LENGTH, 0, 0);
    double[] tone = signal(LENGTH, at -> 100 * Math.sin(2 * Math.PI * at / 8) + noise[at]);
    assertThat(StatUtils.mean(SpectralKurtosis.of(noise, 64), 2, 29)).isCloseTo(0, within(0.03));
    assertThat(SpectralKurtosis.of(tone, 64)[8]).isCloseTo(-1, within(0.01));
    double[] blows = SpectralKurtosis.of(ringing(256), 32);
    assertThat(blows[10]).isGreaterThan(3);
    assertThat(blows[2]).isLessThan(1);
  }

  @Test
  void theCepstrumOfAnEchoIsItsGainAtItsDelay() {
    double[] noise = swelling(LENGTH + 100, 0, 0);
    double[] echoed = signal(LENGTH, at -> noise[at + 100] + 0.5 * noise[at]);
    double[] cepstrum = Cepstrum.of(Spectrum.welch(echoed, 1, 4096));
    assertThat(cepstrum[100]).isCloseTo(0.5, within(0.02));
    assertThat(cepstrum[200]).isCloseTo(-0.125, within(0.02));
    assertThat(cepstrum[150]).isCloseTo(0, within(0.02));
  }

  /** |a + b exp(it)|² is a² + b² + 2ab cos t, and the second tone is cut from 5 to 4. */
  @Test
  void theSquaredEnvelopeOfTwoTonesIsTheirBeat() {
    double[] spectrum = new double[20_000];
    spectrum[2 * 6000] = 3;
    spectrum[2 * 8999] = 5;
    spectrum[2 * 9000] = 100;
    assertThat(Envelope.squared(spectrum, 6000, 3000, 16))
        .containsExactly(
            signal(8192, at -> 25 + 24 * Math.cos(2 * Math.PI * 2999 * at / 8192)), within(1e-9));
  }

  @Property(seed = "1", tries = 200)
  void theMedianIsTheLibrarys(
      @ForAll @IntRange(min = 1, max = 300) int count,
      @ForAll @IntRange(min = 1, max = 1000) int kinds) {
    double[] values = new SplittableRandom(count).ints(count, 0, kinds).asDoubleStream().toArray();
    assertThat(Median.of(values.clone())).isEqualTo(StatUtils.percentile(values, 50));
  }

  @Test
  void theMedianEndsOnValuesThatAreNoNumbers() {
    double infinite = Double.POSITIVE_INFINITY;
    assertThat(Median.of(new double[] {infinite, 1, infinite})).isEqualTo(infinite);
    assertThat(Median.of(new double[] {Double.NaN, Double.NaN, Double.NaN})).isNaN();
  }

  private static List<EnvelopeSpectrum> bank(double[] samples) {
    return EnvelopeBank.of(new OrderSignal(samples, 512, 256), 1, 20, new double[0]);
  }

  @ParameterizedTest
  @ValueSource(ints = {50_000, 600_000})
  void theEnvelopeOfSwellingNoiseHasItsDepthInOneBlockOrSeveral(int length) {
    EnvelopeSpectrum whole = bank(swelling(length, 0.2, 4 / 512.0)).get(0);
    assertThat(whole.depth((int) Math.round(4 / whole.resolution())))
        .isCloseTo(2 * 0.2 / (1 + 0.2 * 0.2 / 2), withinPercentage(6));
  }

  /** Uncut, their beat would stand some 20 000 times over the floor. */
  @Test
  void theBeatOfTwoTonesIsCutDown() {
    double[] samples = swelling(4 * LENGTH, 0, 0);
    Arrays.setAll(samples, at -> samples[at] + Math.sin(0.7 * at) + Math.sin(0.75 * at));
    EnvelopeSpectrum whole = bank(samples).get(0);
    assertThat(IntStream.range(0, whole.bins()).mapToDouble(whole::prominence).max().orElseThrow())
        .isLessThan(100);
  }

  /** The limit of every verdict rests on this. */
  @Test
  void prominenceStaysExponentialDespiteAToneAndAKnock() {
    double[] samples = swelling(4 * LENGTH, 0, 0);
    Arrays.setAll(samples, at -> samples[at] + 10 * Math.sin(0.7 * at));
    samples[LENGTH] = 300;
    double[] all =
        bank(samples).stream()
            .flatMapToDouble(band -> IntStream.range(20, band.bins()).mapToDouble(band::prominence))
            .toArray();
    assertThat(StatUtils.mean(all)).isBetween(0.85, 1.05);
    assertThat(Arrays.stream(all).filter(value -> value > 5).count() / (double) all.length)
        .isBetween(0.4 * Math.exp(-5), 1.2 * Math.exp(-5));
    assertThat(StatUtils.max(all)).isLessThan(Math.log(all.length) + 4);
  }
}
