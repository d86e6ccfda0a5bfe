package io.windhover.monitor.screening;

import static io.windhover.api.turbine.Quantity.ACCELERATION;
import static io.windhover.monitor.screening.Signals.recording;
import static io.windhover.monitor.screening.Signals.sine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class VibrationMonitorTest {

  private static final String ACCELERATION_TAG = "Vibration.tower.Acceleration";
  private static final String VELOCITY_TAG = "Vibration.tower.Velocity";
  private static final String STATUS = "Vibration.tower.Status";
  private static final String REASON = "Vibration.tower.Reason";

  @Property(tries = 30, seed = "1")
  void sineHasItsClosedFormWhicheverWayItIsMeasured(
      @ForAll @DoubleRange(min = 0.15, max = 9.9) double frequency, @ForAll boolean asVelocity) {
    double omega = 2 * Math.PI * frequency;
    MonitorRig rig = rig("");
    rig.assess(
        recording(
            sine("weak", ACCELERATION, 0.01, frequency),
            asVelocity
                ? sine("x", Quantity.VELOCITY, 0.2 / omega, frequency)
                : sine("x", ACCELERATION, 0.2, frequency)));
    double rms = 0.2 / Math.sqrt(2);
    assertThat(rig.number(ACCELERATION_TAG)).isCloseTo(rms, withinPercentage(0.5));
    assertThat(rig.number(VELOCITY_TAG)).isCloseTo(1000 * rms / omega, withinPercentage(0.5));
  }

  @Test
  void gravityTiltAndHighFrequenciesAreLeftOut() {
    Signal inside = sine("", ACCELERATION, 0.1, 0.5);
    Signal slow = sine("", ACCELERATION, 0.5, 0.02);
    Signal fast = sine("", ACCELERATION, 1, 11);
    MonitorRig rig = rig("");
    rig.assess(
        recording(
            Signal.of(
                "x",
                ACCELERATION,
                Signals.LENGTH,
                at -> 9.81 + inside.sample(at) + slow.sample(at) + fast.sample(at))));
    assertThat(rig.number(ACCELERATION_TAG)).isCloseTo(0.0707, withinPercentage(0.5));
    assertThat(rig.number(VELOCITY_TAG)).isCloseTo(70.7 / Math.PI, withinPercentage(0.5));
  }

  @Test
  void whiteNoiseHasItsShareOfTheBand() {
    Random random = new Random(1);
    MonitorRig rig = rig("");
    rig.assess(recording(Signal.of("x", ACCELERATION, 60_000, at -> random.nextGaussian())));
    assertThat(rig.number(ACCELERATION_TAG)).isCloseTo(Math.sqrt(9.9 / 12.5), withinPercentage(1));
  }

  @Test
  void eachLimitNeedsARunAndTheStatusFallsOnlyWhenItIsOver() {
    MonitorRig rig = rig("");
    assertThat(statuses(rig, shaking(0.4, 3000), 4)).isEqualTo("OK OK WARNING WARNING");
    assertThat(statuses(rig, shaking(0.6, 3000), 4)).isEqualTo("WARNING WARNING WARNING ALARM");
    assertThat(rig.text(REASON)).contains("since 1970", "4 of the last 6", "0.600 m/s2 on x");
    assertThat(statuses(rig, shaking(0.1, 3000), 6)).isEqualTo("ALARM ALARM ALARM ALARM ALARM OK");
  }

  @Test
  void velocityHasItsOwnLimits() {
    MonitorRig rig = rig("vibration: {velocity: {warning: 5, alarm: 7}, persistence: {window: 1}}");
    assertThat(statuses(rig, shaking(0.1, 3000), 1)).isEqualTo("ALARM");
    assertThatThrownBy(() -> rig("vibration: {velocity: {warning: 120}}"))
        .hasMessageContaining("under its warning limit");
  }

  @Test
  void lowPowerIsMeasuredButNotJudged() {
    MonitorRig rig = rig("screening: {longRun: 4}");
    assertThat(statuses(rig, shaking(0.9, 1000), 1)).isEqualTo("UNKNOWN");
    rig.assess(shaking(0.1, 1001));
    assertThat(statuses(rig, shaking(0.9, 900), 4)).isEqualTo("OK OK OK UNKNOWN");
    assertThat(rig.number(ACCELERATION_TAG)).isCloseTo(0.9, withinPercentage(1));
    assertThat(rig.text(REASON)).contains("power of 900 kW is not above 1000 kW");
    statuses(rig, shaking(0.9, 3000), 4);
    assertThat(statuses(rig, shaking(0, 0), 5)).isEqualTo("ALARM ALARM ALARM ALARM ALARM");
  }

  @Test
  void skippedRecordingsAndUnfitChannelsRaiseNothing() {
    MonitorRig rig = rig("vibration: {persistence: {window: 1}}");
    Recording recording = recording(sine("x", ACCELERATION, 0.1, 2), sine("y", ACCELERATION, 9, 2));
    rig.given(Screening.MONITOR, new Screening(true, "y clips", List.of("y")).toData());
    assertThat(statuses(rig, recording, 1)).isEqualTo("OK");
    rig.given(Screening.MONITOR, new Screening(false, "braking", List.of()).toData());
    assertThat(statuses(rig, recording, 1)).isEqualTo("OK");
    assertThat(rig.text(REASON)).endsWith("not judged: braking.");
  }

  @Test
  void withoutUnitsThereIsNoStatusToHideTheOthers() {
    MonitorRig rig = rig("");
    rig.assess(recording(sine("x", Quantity.UNSPECIFIED, 9, 2)));
    assertThat(rig.readings()).containsOnlyKeys(ACCELERATION_TAG, VELOCITY_TAG);
    assertThat(rig.number(ACCELERATION_TAG)).isNaN();
    assertThat(rig("channels: [{name: x, unit: g}]").status(STATUS)).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void strainGaugesAndDrivetrainsAreLeftAlone() {
    for (String keys :
        List.of(
            "channels: [{name: x, unit: MPa}]",
            "kind: drivetrain",
            "vibration: {enabled: false}")) {
      Turbine turbine = turbine(keys);
      assertThat(new VibrationMonitor().plan(turbine, turbine.measurements().get(0)))
          .isInstanceOf(Plan.Skip.class);
    }
  }

  private static String statuses(MonitorRig rig, Recording recording, int times) {
    return String.join(
        " ",
        IntStream.range(0, times)
            .mapToObj(
                unused -> {
                  rig.assess(recording);
                  return rig.text(STATUS);
                })
            .toList());
  }

  private static Recording shaking(double rms, double power) {
    return recording(sine("x", ACCELERATION, rms * Math.sqrt(2), 2))
        .withConditions(Conditions.NONE.with(Condition.POWER, power));
  }

  private static Turbine turbine(String keys) {
    return Turbines.of("{ratedPower: 5000, measurements: {tower: {" + keys + "}}}");
  }

  private static MonitorRig rig(String keys) {
    return new MonitorRig(new VibrationMonitor(), turbine(keys));
  }
}
