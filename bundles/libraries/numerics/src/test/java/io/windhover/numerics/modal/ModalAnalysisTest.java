package io.windhover.numerics.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModalAnalysisTest {
  private static final double RATE = 25;
  private static final int LENGTH = 5000;

  @ParameterizedTest
  @EnumSource
  void aChannelThatIsStillAtTheLowerRatesHidesNoMode(Method method) {
    double step = 2 * Math.PI * 1.5 / RATE;
    double decay = Math.exp(-0.01 * step);
    Random random = new Random(1);
    double[] swaying = new double[LENGTH];
    for (int at = 2; at < LENGTH; at++) {
      swaying[at] =
          decay * (2 * Math.cos(step) * swaying[at - 1] - decay * swaying[at - 2])
              + random.nextGaussian();
    }
    double[] toggling = new double[LENGTH];
    Arrays.setAll(toggling, at -> at % 2);

    assertThat(modes(method, swaying, toggling))
        .anySatisfy(mode -> assertThat(mode.frequency()).isCloseTo(1.5, within(0.03)));
    assertThat(modes(method, toggling)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aTwitchAtEitherEndIsNoModeAndNoFailure(Method method) {
    for (int at : new int[] {0, LENGTH - 2}) {
      double[] samples = new double[LENGTH];
      samples[at] = 1;
      samples[at + 1] = -1;
      assertThat(modes(method, samples)).isEmpty();
    }
  }

  private static List<Mode> modes(Method method, double[]... channels) {
    return new ModalAnalysis(method, RATE).of(channels, RATE, OptionalDouble.empty()).modes();
  }
}
