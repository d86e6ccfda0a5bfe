package io.windhover.numerics.decay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FreeDecayTest {

  private static final double RATE = 5;
  private static final int SAMPLES = 3000;

  @Property(tries = 60, seed = "1")
  void closedFormIsRecoveredBesideAnotherModeAndAnOffset(
      @ForAll @IntRange(min = 200, max = 600) int millihertz,
      @ForAll @IntRange(min = 3, max = 50) int permille,
      @ForAll @IntRange(min = -4, max = 4) int percentOff) {
    double frequency = millihertz / 1000.0;
    double damping = permille / 1000.0;
    double[] samples = new double[SAMPLES];
    Arrays.setAll(
        samples,
        at ->
            0.3
                + ringing(at / RATE - 100, frequency, damping)
                + ringing(at / RATE - 100, 3.7 * frequency, 0.005));

    FreeDecay decay =
        FreeDecay.find(samples, RATE, frequency * (1 + percentOff / 100.0)).orElseThrow();

    assertThat(decay.frequency()).isCloseTo(frequency, withinPercentage(0.1));
    assertThat(decay.damping()).isCloseTo(damping, withinPercentage(1));
    assertThat(decay.amplitude())
        .isCloseTo(
            Math.exp(-2 * Math.PI * frequency * damping * (decay.start() - 100)),
            withinPercentage(1));
  }

  @Test
  void whatIsNoCleanDecayGivesNothing() {
    List<DoubleUnaryOperator> signals =
        List.of(
            time -> 0,
            time -> Double.NaN,
            time -> ringing(time, 0.3, 0),
            time -> ringing(600 - time, 0.3, 0.005),
            time -> ringing(time - 550, 0.3, 0.01),
            time -> ringing(time, 0.3, 0.005) + ringing(time, 0.31, 0.005));
    for (DoubleUnaryOperator signal : signals) {
      double[] samples =
          IntStream.range(0, SAMPLES).mapToDouble(at -> at / RATE).map(signal).toArray();
      assertThat(FreeDecay.find(samples, RATE, 0.3)).isEmpty();
    }
    assertThat(FreeDecay.find(new double[3], RATE, 0.3)).isEmpty();
  }

  private static double ringing(double time, double frequency, double damping) {
    double pace = 2 * Math.PI * frequency;
    return time < 0
        ? 0
        : Math.exp(-damping * pace * time)
            * Math.sin(pace * Math.sqrt(1 - damping * damping) * time);
  }
}
