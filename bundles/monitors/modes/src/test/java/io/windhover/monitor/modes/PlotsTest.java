package io.windhover.monitor.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Layer.Series;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlotsTest {

  private static final String STACKED =
      """
      measurements:
        tower:
          channels:
            - {name: c1, unit: m/s2, height: 80, azimuth: 0}
            - {name: c2, unit: m/s2, height: 40, azimuth: 0}
      """;

  private final MonitorRig rig = new MonitorRig(new ModesMonitor(), Turbines.of(STACKED));

  private Result assess(int seed, double hertz, double rpm, double celsius) {
    Conditions conditions =
        Conditions.NONE.with(Condition.ROTOR_SPEED, rpm).with(Condition.TEMPERATURE, celsius);
    Synthetic tower = new Synthetic(seed, 2, 5, 600).mode(hertz, 1, 1, 0.4).noise(0.1);
    return rig.assess(tower.recording().withConditions(conditions));
  }

  @Test
  void shapesStandOverTheHeight() {
    Series shape = series(assess(1, 0.9, 8, 0), "Modes.Shapes", 0);
    assertThat(shape.y()).containsExactly(40.0, 80.0);
    assertThat(shape.x().get(0) / shape.x().get(1)).isCloseTo(0.4, within(0.03));
  }

  @Test
  void eachClassOfSpeedAndOfTemperatureKeepsItsOwnFrequency() {
    IntStream.range(0, Track.WINDOW + 3).forEach(seed -> assess(seed, 0.9, 8, 20));
    Result result = assess(99, 0.92, 12, -10);

    Series rays = series(result, "Modes.Campbell", 0);
    assertThat(rays.y().get(4) / rays.x().get(4)).as("3P").isCloseTo(3 / 60.0, within(1e-9));
    Series bySpeed = series(result, "Modes.Campbell", 1);
    assertThat(at(bySpeed, 8)).isCloseTo(0.9, within(0.005));
    assertThat(at(bySpeed, 12)).isCloseTo(0.92, within(0.005));
    Series byWarmth = series(result, "Modes.Temperature", 1);
    assertThat(at(byWarmth, -10) - at(byWarmth, 20)).isCloseTo(2.2, within(0.7));
    assertThat(at(series(result, "Modes.Temperature", 0), -10)).isPositive();
  }

  private static double at(Series series, double x) {
    return series.y().get(series.x().indexOf(x));
  }

  private static Series series(Result result, String name, int layer) {
    Plot plot =
        result.plots().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return (Series) plot.layers().get(layer);
  }
}
