package io.windhover.acquisition.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.numerics.signal.Decimator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingDecimatorTest {

  private static double[] inPieces(double[] input, int factor, Random sizes) {
    StreamingDecimator decimator = new StreamingDecimator(1, factor);
    List<double[]> pieces = new ArrayList<>();
    int from = 0;
    while (from < input.length) {
      int to = Math.min(input.length, from + 1 + sizes.nextInt(sizes.nextBoolean() ? 5 : 700));
      pieces.add(decimator.accept(new double[][] {Arrays.copyOfRange(input, from, to)})[0]);
      from = to;
    }
    return pieces.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  @Property(seed = "1")
  void piecesGiveWhatTheWholeDoes(
      @ForAll @IntRange(min = 1, max = 20) int factor, @ForAll long seed) {
    Random random = new Random(seed);
    double[] input = random.doubles(3000).toArray();

    assertThat(inPieces(input, factor, random)).isEqualTo(new Decimator(factor).apply(input));
  }

  /** A sine must leave as the same sine up to 0.4 of the new rate, and not at all from 0.6. */
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 16})
  void passesAndStopsSines(int factor) {
    for (double cycles = 0.01; cycles < factor / 2.0; cycles += 0.013) {
      double step = 2 * Math.PI * cycles / factor;
      double[] sine =
          IntStream.range(0, 100 * factor).mapToDouble(n -> Math.sin(step * n)).toArray();
      double[] output = inPieces(sine, factor, new Random(2));
      assertThat(output).hasSize(72);
      for (int index = 0; index < output.length; index++) {
        if (cycles <= 0.4) {
          assertThat(output[index]).isCloseTo(Math.sin(step * factor * (index + 14)), within(2e-4));
        } else if (cycles >= 0.6) {
          assertThat(output[index]).isCloseTo(0, within(1e-4));
        }
      }
    }
  }
}
