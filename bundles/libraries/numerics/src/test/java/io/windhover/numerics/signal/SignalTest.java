package io.windhover.numerics.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SignalTest {
  @Test
  void welchGivesTheLevelOfNoiseAndThePowerOfATone() {
    double[] flat = Spectrum.welch(noise(100_000), 50, 256).density();
    assertThat(Arrays.stream(flat, 2, 128).average().orElseThrow())
        .isCloseTo(2.0 / 50, withinPercentage(2));

    Spectrum line = Spectrum.welch(tone(0.125, 5000), 80, 256);
    assertThat(line.frequency(32)).isEqualTo(10);
    assertThat(Arrays.stream(line.density(), 31, 34).sum() * line.resolution())
        .isCloseTo(0.5, within(1e-9));
  }

  @Property(seed = "1")
  void decimatorKeepsTheUsableBand(
      @ForAll @IntRange(min = 2, max = 40) int factor,
      @ForAll @DoubleRange(max = Decimator.USABLE) double frequency) {
    double[] output = new Decimator(factor).apply(tone(frequency / factor, 100 * factor));
    assertThat(output)
        .containsExactly(Arrays.copyOfRange(tone(frequency, 100), 14, 86), within(2e-4));
  }

  @Property(seed = "1")
  void decimatorStopsWhatWouldFoldIntoIt(
      @ForAll @IntRange(min = 2, max = 40) int factor, @ForAll @DoubleRange(max = 1) double place) {
    double lowest = (1 - Decimator.USABLE) / factor;
    double[] input = tone(lowest + place * place * (0.5 - lowest), 100 * factor);
    assertThat(new Decimator(factor).apply(input)).containsExactly(new double[72], within(1e-4));
  }

  @Test
  void decimatorCopiesAtFactorOneAndGivesNothingOfTooLittle() {
    assertThat(new Decimator(1).apply(noise(5))).containsExactly(noise(5));
    assertThat(new Decimator(4).apply(noise(112))).isEmpty();
    assertThat(Decimator.factorFor(50, 10)).isEqualTo(2);
    assertThat(Decimator.factorFor(12, 10)).isEqualTo(1);
  }

  private static double[] tone(double cyclesPerSample, int length) {
    return IntStream.range(0, length)
        .mapToDouble(t -> Math.cos(2 * Math.PI * cyclesPerSample * t))
        .toArray();
  }

  private static double[] noise(int length) {
    return DoubleStream.generate(new Random(length)::nextGaussian).limit(length).toArray();
  }
}
