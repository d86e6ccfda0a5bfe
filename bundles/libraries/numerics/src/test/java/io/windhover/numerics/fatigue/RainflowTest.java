package io.windhover.numerics.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RainflowTest {

  private record Cycle(double range, double mean, double count) {}

  /** With a new counter for each piece, as after a restart. */
  private static List<Cycle> cycles(double[]... pieces) {
    List<Cycle> found = new ArrayList<>();
    Rainflow.Cycles list = (range, mean, count) -> found.add(new Cycle(range, mean, count));
    Rainflow rainflow = new Rainflow();
    for (double[] piece : pieces) {
      rainflow = new Rainflow(rainflow.residue());
      rainflow.count(piece, list);
    }
    rainflow.open(list);
    return found;
  }

  private static double sum(List<Cycle> cycles, double power) {
    return cycles.stream().mapToDouble(each -> each.count * Math.pow(each.range, power)).sum();
  }

  @Test
  void countsTheExampleOfAstmE1049() {
    assertThat(cycles(new double[] {-2, 1, -3, 5, -1, 3, -4, 4, -2}))
        .containsExactly(
            new Cycle(3, -0.5, 0.5),
            new Cycle(4, -1, 0.5),
            new Cycle(4, 1, 1),
            new Cycle(8, 1, 0.5),
            new Cycle(9, 0.5, 0.5),
            new Cycle(8, 0, 0.5),
            new Cycle(6, 1, 0.5));
  }

  @Test
  void rampIsHalfACycleAndConstantIsNone() {
    assertThat(cycles(new double[] {1, 2, 2, Double.NaN, 5})).containsExactly(new Cycle(4, 3, 0.5));
    assertThat(cycles(new double[] {7, 7, 7})).isEmpty();
    assertThat(cycles(new double[0])).isEmpty();
  }

  @Property(seed = "1")
  void piecesCountAsTheWholeAndUseUpEveryStep(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int length) {
    SplittableRandom random = new SplittableRandom(seed);
    // Few levels, so that plateaus and equal ranges are common.
    double[] whole = random.ints(length, -6, 7).asDoubleStream().toArray();
    List<double[]> pieces = new ArrayList<>();
    for (int start = 0, end = 0; start < length; start = end) {
      end = Math.min(length, start + random.nextInt(40));
      pieces.add(Arrays.copyOfRange(whole, start, end));
    }
    double travel =
        IntStream.range(1, length).mapToDouble(at -> Math.abs(whole[at] - whole[at - 1])).sum();

    assertThat(cycles(pieces.toArray(double[][]::new))).isEqualTo(cycles(whole));
    assertThat(2 * sum(cycles(whole), 1)).isEqualTo(travel);
  }

  @Test
  void endlessDecayKeepsTheResidueBoundedAndTheSumTrue() {
    double[] decay = new double[3 * Rainflow.MAX_RESIDUE];
    Arrays.setAll(decay, at -> (at % 2 == 0 ? 1 : -1) * Math.exp(-1e-4 * at));
    Rainflow rainflow = new Rainflow();
    rainflow.count(decay, (range, mean, count) -> {});
    double halves =
        IntStream.range(1, decay.length)
            .mapToDouble(at -> Math.pow(decay[at] - decay[at - 1], 4) / 2)
            .sum();

    assertThat(rainflow.residue()).hasSizeLessThanOrEqualTo(Rainflow.MAX_RESIDUE);
    assertThat(sum(cycles(decay), 4)).isCloseTo(halves, withinPercentage(0.01));
  }
}
