package io.windhover.monitor.commissioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.testkit.MonitorRig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopsTest {

  private static final Conditions YAW = Conditions.NONE.with(Condition.YAW, 235);

  private final MonitorRig rig =
      Towers.rig(0, 90)
          .given(Screening.MONITOR, new Screening(false, "a transient", List.of()).toData());

  /** The ends of the ranges that Botz (2022) published. */
  @ParameterizedTest
  @CsvSource({"0.68, 0.49", "0.79, 0.56"})
  void eachPlaneGetsItsDampingAndKeepsItUntilTheNextStop(double foreAft, double sideSide) {
    Result result = rig.assess(new Ringing(foreAft, sideSide, 200).recording(1, 235, YAW));
    rig.assess(new Ringing(2, 2, 0).recording(2, 235, YAW));

    assertThat(rig.number("Commissioning.Decay.ForeAftDamping"))
        .isCloseTo(foreAft, withinPercentage(5));
    assertThat(rig.number("Commissioning.Decay.SideSideDamping"))
        .isCloseTo(sideSide, withinPercentage(5));
    assertThat(rig.number("Commissioning.Decay.Frequency"))
        .isCloseTo(Ringing.FREQUENCY, within(3e-4));
    assertThat(result.plots()).extracting(Plot::name).containsExactly("Commissioning.Decay");
  }

  @Test
  void withoutYawOnlyTheMainDirectionIsGiven() {
    rig.assess(
        new Ringing(0.7, 0.7, 200).recording(1, 235, Conditions.NONE.with(Condition.YAW, -9999)));

    assertThat(rig.number("Commissioning.Decay.Damping")).isCloseTo(0.7, withinPercentage(5));
    assertThat(rig.number("Commissioning.Decay.ForeAftDamping")).isNaN();
  }

  @Test
  void randomVibrationIsNoStop() {
    for (int seed = 0; seed < 100; seed++) {
      assertThat(rig.assess(new Ringing(1, 0.3, 0).recording(seed, 235, YAW)).readings()).isEmpty();
    }
  }
}
