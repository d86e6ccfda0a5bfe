package io.windhover.numerics.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {

  @Property(seed = "1", tries = 30)
  void transformIsTheDefiningSumAndInverts(@ForAll @IntRange(min = 1, max = 70) int half) {
    double[] samples = noise(2 * half);
    Fft fft = Fft.of(samples.length);
    double[] spectrum = fft.forward(samples);
    for (int bin = 0; bin <= half; bin++) {
      assertThat(new double[] {spectrum[2 * bin], spectrum[2 * bin + 1]})
          .containsExactly(sum(samples, bin), within(1e-9));
    }
    assertThat(fft.inverse(spectrum)).containsExactly(samples, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {4096, 8192, 1 << 16, 1 << 17})
  void theFourStepTransformIsTheLibrarysInBothForms(int points) {
    double[] expected = noise(2 * points);
    double[] pairs = expected.clone();
    double[] real = every(expected, 0);
    double[] imaginary = every(expected, 1);
    new GeneralFft(points).forward(expected);
    ComplexFft fft = new FourStepFft(points);
    fft.forward(pairs);
    fft.forward(real, imaginary);
    assertThat(MathArrays.distanceInf(pairs, expected)).isLessThan(1e-14 * Math.sqrt(points));
    assertThat(real).isEqualTo(every(pairs, 0));
    assertThat(imaginary).isEqualTo(every(pairs, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 4096})
  void theInverseOfOneBinIsATurningPhase(int points) {
    double[] real = new double[points];
    double[] imaginary = new double[points];
    real[1] = 1;
    Fft.complex(points).inverse(real, imaginary);
    assertThat(new double[] {real[1], imaginary[1]})
        .containsExactly(
            new double[] {Math.cos(2 * Math.PI / points), Math.sin(2 * Math.PI / points)},
            within(1e-14));
  }

  @Test
  void threadsThatShareAPlanGetTheSameAnswer() {
    double[] samples = noise(1 << 14);
    Fft fft = Fft.of(samples.length);
    double[] expected = fft.forward(samples);
    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .allMatch(each -> Arrays.equals(fft.forward(samples), expected)))
        .isTrue();
  }

  @Test
  void plansAreReusedUntilLargerOnesPushThemOut() {
    Fft small = Fft.of(64);
    Fft.of(1 << 21);
    assertThat(Fft.of(64)).isSameAs(small);
    for (int size = 1 << 20; size >= 32; size /= 2) {
      Fft.of(size == 64 ? 96 : size);
    }
    assertThat(Fft.of(64)).isNotSameAs(small);
  }

  @Test
  void plansOfAwkwardSizesCountForTheirLongerTables() {
    Fft first = Fft.of(30_002);
    for (int samples = 15_003; samples < 15_023; samples += 2) {
      Fft.of(2 * samples);
    }
    assertThat(Fft.of(30_002)).isNotSameAs(first);
  }

  @Test
  void eachFrameIsTheDefiningSumAboutItsMiddle() {
    double[] samples = noise(1000);
    double[] hann = Spectrum.hann(16);
    ShortTime spectra = ShortTime.of(samples, 16, 3);
    assertThat(spectra.frames()).isEqualTo(329);
    for (int frame : new int[] {0, 255, 256, 328}) {
      double[] tapered =
          MathArrays.ebeMultiply(Arrays.copyOfRange(samples, 3 * frame, 3 * frame + 16), hann);
      for (int bin = 0; bin <= 8; bin++) {
        assertThat(new double[] {spectra.real()[bin][frame], spectra.imaginary()[bin][frame]})
            .containsExactly(MathArrays.scale(Math.pow(-1, bin), sum(tapered, bin)), within(1e-12));
      }
    }
    assertThatIllegalArgumentException().isThrownBy(() -> ShortTime.of(samples, 12, 3));
  }

  private static double[] sum(double[] samples, int bin) {
    double[] sum = new double[2];
    for (int t = 0; t < samples.length; t++) {
      sum[0] += samples[t] * Math.cos(2 * Math.PI * bin * t / samples.length);
      sum[1] -= samples[t] * Math.sin(2 * Math.PI * bin * t / samples.length);
    }
    return sum;
  }

  private static double[] every(double[] pairs, int part) {
    return IntStream.range(0, pairs.length / 2).mapToDouble(at -> pairs[2 * at + part]).toArray();
  }

  private static double[] noise(int length) {
    return new SplittableRandom(length).doubles(length, -1, 1).toArray();
  }
}
