package io.windhover.api.recording;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.internal.ConditionMean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConditionsTest {

  @ParameterizedTest
  @EnumSource
  void aControllersCodeForUnknownIsNoValueAndSpoilsNoMean(Condition condition) {
    ConditionMean mean = new ConditionMean(condition);
    mean.add(12, 300);
    for (double code : new double[] {Double.NaN, -999, -9999, -32_768, 65_535}) {
      mean.add(code, 10);
      assertThat(Conditions.NONE.with(condition, 12).with(condition, code).get(condition))
          .isEmpty();
    }

    assertThat(mean.value()).isEqualTo(12);
    assertThat(mean.seconds()).isEqualTo(300);
  }
}
