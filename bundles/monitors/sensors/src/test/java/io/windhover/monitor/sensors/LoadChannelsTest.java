package io.windhover.monitor.sensors;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LoadChannelsTest {

  /** The second channel's mean moves far once learning is over. */
  private static MonitorRig afterAShift(Quantity quantity) {
    MonitorRig rig =
        new MonitorRig(
            new SensorsMonitor(),
            Turbines.of("learning: {recordings: 20}\nmeasurements: {tower: {kind: structure}}"));
    SplittableRandom random = new SplittableRandom(1);
    for (int index = 0; index <= 20; index++) {
      double mean = index < 20 ? 0 : 8;
      List<Signal> signals =
          List.of(
              Signal.of("still", quantity, 300, at -> random.nextGaussian()),
              Signal.of("moved", quantity, 300, at -> mean + random.nextGaussian()),
              Signal.of("warmth", Quantity.TEMPERATURE, 300, at -> 12));
      Result result =
          rig.assess(
              new Recording(
                  "tower", "test", Instant.ofEpochSecond(index), 25, signals, Conditions.NONE));
      assertThat(result.shared().orElseThrow().texts("suspect"))
          .as("left out of the analysis")
          .contains("warmth");
    }
    return rig;
  }

  @Test
  void theMeanOfAGaugeMayMoveWithTheLoadAndAThermometerIsNotJudged() {
    assertThat(afterAShift(Quantity.ACCELERATION).text("Sensors.moved.Fault")).isEqualTo("BIAS");
    MonitorRig gauges = afterAShift(Quantity.STRAIN);
    assertThat(gauges.text("Sensors.moved.Fault")).isEqualTo("NONE");
    assertThat(gauges.readings()).doesNotContainKey("Sensors.warmth.Status");
  }
}
