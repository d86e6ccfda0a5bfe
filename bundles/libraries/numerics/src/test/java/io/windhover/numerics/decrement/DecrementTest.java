package io.windhover.numerics.decrement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DecrementTest {

  private static final double RATE = 25;

  /** A first-order process has the correlation 0.9^lag, and its delayed copy that one shifted. */
  @Test
  void signatureIsTheCorrelationFunctionWhateverTheOffset() {
    SplittableRandom random = new SplittableRandom(1);
    RandomDecrement node = new RandomDecrement(2, new int[] {0}, 16);
    double value = 0;
    for (int at = 0; at < 400_000; at++) {
      double before = value;
      value = 0.9 * value + Math.sqrt(1 - 0.81) * random.nextGaussian();
      node.add(new double[] {9.81 + value, -50 + 3 * before});
    }
    Signatures signatures = node.signatures(RATE);

    // The mean of a standard normal variable beyond the root of two.
    assertThat(signatures.level(0)).isCloseTo(1.866, within(0.03));
    assertThat(signatures.seconds()).isEqualTo(16_000);
    for (int lag = 0; lag < 16; lag++) {
      assertThat(signatures.correlation(0, 0, lag)).isCloseTo(Math.pow(0.9, lag), within(0.02));
      assertThat(signatures.values()[0][1][lag] / signatures.level(0))
          .isCloseTo(3 * Math.pow(0.9, Math.abs(lag - 1)), within(0.06));
    }
  }

  @Property(tries = 10, seed = "1")
  void findsTheModeOfAnExactDecay(
      @ForAll @DoubleRange(min = 0.5, max = 9) double hertz,
      @ForAll @IntRange(min = 1, max = 40) int permille) {
    double damping = permille / 1000.0;

    List<Resonance> modes = decompose(OptionalDouble.empty(), damping, hertz).modes();

    assertThat(modes).hasSize(1);
    assertThat(modes.get(0).frequency()).isCloseTo(hertz, withinPercentage(0.3));
    assertThat(modes.get(0).damping()).isCloseTo(damping, withinPercentage(8));
    assertThat(modes.get(0).shape().nearestReal())
        .containsExactly(new double[] {1, -0.5}, within(1e-6));
  }

  @Test
  void aSteadyToneIsNoMode() {
    Decomposition found = decompose(OptionalDouble.empty(), 0, 4.21);

    assertThat(found.modes()).isEmpty();
    assertThat(found.lines()).hasSize(1);
  }

  @Test
  void aRotorLineIsKnownByTheSpeedOrByItsMultiples() {
    assertThat(decompose(OptionalDouble.empty(), 0.008, 1.2, 1.5).modes()).hasSize(2);
    for (Decomposition found :
        List.of(
            decompose(OptionalDouble.of(0.2), 0.008, 1.2, 1.5),
            decompose(OptionalDouble.empty(), 0.008, 0.6, 1.2, 1.5, 1.8))) {
      assertThat(found.modes()).hasSize(1);
      assertThat(found.modes().get(0).frequency()).isCloseTo(1.5, within(0.01));
    }
  }

  /** Of exact signatures on two channels, the first of which is the reference. */
  private static Decomposition decompose(OptionalDouble rotor, double damping, double... hertz) {
    double[][] values = new double[2][2048];
    for (double frequency : hertz) {
      double omega = 2 * Math.PI * frequency / RATE;
      for (int lag = 0; lag < values[0].length; lag++) {
        double value =
            Math.exp(-damping * omega * lag)
                * Math.cos(omega * Math.sqrt(1 - damping * damping) * lag);
        values[0][lag] += value;
        values[1][lag] -= value / 2;
      }
    }
    return Decomposition.of(Signatures.ofColumns(values, new int[] {0}, RATE, 600), 12, rotor);
  }
}
