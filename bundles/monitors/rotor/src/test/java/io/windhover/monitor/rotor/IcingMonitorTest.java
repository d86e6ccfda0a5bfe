package io.windhover.monitor.rotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IcingMonitorTest {

  private static final String STATUS = "Icing.Status";

  private final SplittableRandom random = new SplittableRandom(1);
  private final MonitorRig rig = rig("[0.95, 1.25, 2.1]");

  @Test
  void modesThatFallTogetherInFrostAreIceUntilTheyAreBack() {
    run(rig, 40, 5, 0, 0);
    assertThat(rig.status(STATUS)).isEqualTo(Status.LEARNING);
    assertThat(run(rig, 40, -5, 0, 0)).containsOnly(Status.OK);

    assertThat(run(rig, 4, -2, 0.02, 0.02))
        .containsExactly(Status.OK, Status.OK, Status.WARNING, Status.ALARM);
    assertThat(rig.number("Icing.Drop")).isCloseTo(2, within(0.4));
    assertThat(run(rig, 8, 6, 0.02, 0.02)).containsOnly(Status.ALARM);
    assertThat(run(rig, 6, 6, 0, 0)).endsWith(Status.ALARM, Status.OK);
  }

  @Test
  void warmthOrOneModeAloneIsNoIce() {
    run(rig, 40, 5, 0, 0);

    assertThat(run(rig, 8, -2, 0.05, 0)).containsOnly(Status.OK);
    assertThat(run(rig, 8, 12, 0.02, 0.02)).containsOnly(Status.OK);
    assertThat(rig.text("Icing.Reason")).startsWith("Too warm for ice.");
  }

  @Test
  void learningWaitsForRecordingsWithModes() {
    IntStream.range(0, 50).forEach(unused -> rig.assess(recording(0, 5)));
    assertThat(rig.status(STATUS)).isEqualTo(Status.LEARNING);

    assertThat(run(rig, 8, 5, 0, 0)).containsOnly(Status.LEARNING);
    run(rig, 1, 5, 0, 0);
    assertThat(rig.status(STATUS)).isNotEqualTo(Status.LEARNING);
    assertThat(rig.text("Icing.Reason")).doesNotContain("icing.frequencies");
  }

  @Test
  void whatIsLackingIsSaid() {
    MonitorRig amiss = rig("[5, 7]");
    assertThat(run(amiss, 41, 0, 0, 0)).endsWith(Status.UNKNOWN);
    assertThat(amiss.text("Icing.Reason")).contains("icing.frequencies");
    assertThat(run(rig, 1, Double.NaN, 0, 0)).containsOnly(Status.UNKNOWN);
    assertThat(rig.text("Icing.Reason")).contains("temperature");
    assertThatThrownBy(() -> rig("[1]")).hasMessageContaining("2 to 8");
  }

  /**
   * Two whirls that follow the speed, a flapwise mode, and a tower's mode that ice leaves alone.
   */
  private List<Status> run(
      MonitorRig on, int recordings, double celsius, double firstDrop, double otherDrops) {
    List<Status> statuses = new ArrayList<>();
    while (statuses.size() < recordings) {
      double rpm = random.nextDouble(9, 12);
      double temperature = celsius + random.nextDouble(-2, 2);
      double[] frequencies = {
        0.32,
        (1.1 - rpm / 60) * (1 - firstDrop),
        (1.1 + rpm / 60) * (1 - otherDrops),
        2.1 * (1 - otherDrops)
      };
      List<Data> modes = new ArrayList<>();
      for (double frequency : frequencies) {
        double factor = 1 - 3e-4 * temperature + 0.002 * random.nextGaussian();
        modes.add(
            Data.EMPTY.with("number", modes.size() + 1).with("frequency", frequency * factor));
      }
      on.given(IcingMonitor.MODES, Data.EMPTY.with("settled", true).withList("modes", modes));
      on.assess(recording(rpm, temperature));
      statuses.add(on.status(STATUS));
    }
    return statuses;
  }

  private static Recording recording(double rpm, double temperature) {
    return new Recording(
        "tower",
        "test",
        Instant.EPOCH,
        1,
        List.of(Signal.of("a", Quantity.ACCELERATION, new double[1])),
        Conditions.NONE.with(Condition.ROTOR_SPEED, rpm).with(Condition.TEMPERATURE, temperature));
  }

  private static MonitorRig rig(String frequencies) {
    return new MonitorRig(
        new IcingMonitor(),
        Turbines.of(
            "learning: {recordings: 40}\nmeasurements: {tower: {icing: {frequencies: "
                + frequencies
                + "}}}"));
  }
}
