package io.windhover.numerics.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ChangeTest {

  @Test
  void cusumGathersWhatLiesBeyondTheDriftOnEitherSide() {
    assertThat(Cusum.of(new double[] {0.5, 2, 3, 9, 0, -6, -2}, 1, 5))
        .containsExactly(0, 1, 3, 5, 4, -5, -5);
  }

  @Test
  void excessIsTheGreatestGapBetweenTheDistributionsOnOneSide() {
    double[] reference = {1, 2, 3, 4};
    Function<DoubleStream, Double> excess =
        values ->
            KolmogorovSmirnov.excess(
                values.map(each -> KolmogorovSmirnov.rank(each, reference)).toArray());

    assertThat(excess.apply(DoubleStream.of(5, 6))).isEqualTo(1);
    assertThat(excess.apply(DoubleStream.of(0, 3.5, 4.5, 7))).isEqualTo(0.5);
    assertThat(excess.apply(DoubleStream.of(-1, 0))).isZero();
  }

  @Test
  void limitIsTheTabulatedOne() {
    // Smirnov's one-sided coefficient at 5 % is 1.224.
    assertThat(KolmogorovSmirnov.limit(0.05, 200, 200)).isCloseTo(0.1224, within(1e-4));
  }
}
