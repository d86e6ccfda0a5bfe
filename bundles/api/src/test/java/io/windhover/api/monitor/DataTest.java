package io.windhover.api.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class DataTest {

  @Test
  void noArrayReachesInside() {
    double[] numbers = {1, Double.NaN};
    Data data = Data.EMPTY.with("a", numbers);
    numbers[0] = 2;
    data.numbers("a")[0] = 3;

    Data same = Data.EMPTY.with("a", new double[] {1, Double.NaN});
    assertThat(data).isEqualTo(same).hasSameHashCodeAs(same).hasToString("{a=[1.0, NaN]}");
  }

  @Test
  void aWrongNameOrTypeIsNamed() {
    Data data = Data.EMPTY.with("a", 1L);

    assertThatExceptionOfType(NoSuchElementException.class)
        .isThrownBy(() -> data.number("a"))
        .withMessage("a is COUNT, not NUMBER");
    assertThatExceptionOfType(NoSuchElementException.class)
        .isThrownBy(() -> data.count("b"))
        .withMessage("no b among [a]");
  }
}
