package io.windhover.numerics.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RiseTest {

  private static History history(int days, long seed, DoubleUnaryOperator truth) {
    SplittableRandom random = new SplittableRandom(seed);
    History history = History.EMPTY;
    for (int hour = 0; hour <= 24 * days; hour += 2) {
      history =
          history.plus(
              hour / 24.0, truth.applyAsDouble(hour / 24.0) + 0.03 * random.nextGaussian());
    }
    return history;
  }

  @Test
  void findsTheOnsetAfterAYearInABoundedHistory() {
    History history = history(374, 1, day -> 0.2 + 0.05 * Math.max(0, day - 365));
    assertThat(history.toArray()).hasSize(3 * History.CAPACITY);
    Rise rise = Rise.in(History.of(history.toArray())).orElseThrow();
    assertThat(rise.duration()).isCloseTo(9, within(2.0));
    assertThat(rise.slope()).isCloseTo(0.05, withinPercentage(15));
  }

  @Test
  void theIntervalHoldsTheTrueTimeNineTimesInTen() {
    long held =
        IntStream.range(0, 100)
            .mapToObj(seed -> history(40, seed, day -> 0.2 + 0.04 * Math.max(0, day - 30)))
            .map(history -> Rise.in(history).orElseThrow().until(1))
            .filter(time -> time.earliest() <= 10 && 10 <= time.latest() && time.latest() < 16)
            .count();
    assertThat(held).isGreaterThanOrEqualTo(90);
  }

  @Property(seed = "5", tries = 50)
  void neitherALevelNorAFallIsARise(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 0.1) double fall) {
    assertThat(Rise.in(history(10, seed, day -> 1 - fall * day))).isEmpty();
  }

  @Test
  void aClockThatIsSetBackDropsWhatLiesAhead() {
    assertThat(History.EMPTY.plus(1, 5).plus(9, 6).plus(2, 7).toArray())
        .containsExactly(1, 5, 1, 2, 7, 1);
  }
}
