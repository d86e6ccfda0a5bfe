package io.windhover.monitor.drivetrain;

import static org.assertj.core.api.Assertions.assertThat;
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
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptorsTest {

  private static final double RATE = 4096;

  private static final String TURBINE =
      """
      ratedPower: 1000
      learning: {recordings: 20}
      measurements:
        rig:
          kind: drivetrain
          channels: [{name: case, unit: m/s2, mountedOn: gearbox}]
      """;

  private final SplittableRandom random = new SplittableRandom(1);
  private MonitorRig rig = Rigs.of(TURBINE);
  private int day;

  /** A second of a tone at 80 Hz in noise, a day after the last. */
  private void assess(double tone, double noise, double power) {
    Signal signal =
        Signal.of(
            "case",
            Quantity.ACCELERATION,
            4096,
            at -> tone * Math.sin(2 * Math.PI * 80 * at / RATE) + noise * random.nextGaussian());
    Instant time = Instant.EPOCH.plus(Duration.ofDays(day++));
    Conditions conditions = Conditions.NONE.with(Condition.POWER, power);
    rig.assess(new Recording("rig", "test", time, RATE, List.of(signal), conditions));
  }

  private void assess(int times, double tone, double noise, double power) {
    IntStream.range(0, times).forEach(each -> assess(tone, noise, power));
  }

  private double channel(String descriptor) {
    return rig.number("Drivetrain.Channels.case." + descriptor);
  }

  @Test
  void thoseOfAToneAreTheClosedForms() {
    rig = Rigs.of(TURBINE + "    drivetrain: {nominalSpeed: 2400}");
    assess(2, 1e-4, 500);
    assertThat(channel("Rms")).isCloseTo(Math.sqrt(2), within(1e-3));
    assertThat(channel("Acceleration")).isCloseTo(Math.sqrt(2), within(1e-3));
    assertThat(channel("Velocity"))
        .isCloseTo(1000 * Math.sqrt(2) / (2 * Math.PI * 80), within(0.01));
    assertThat(channel("CrestFactor")).isCloseTo(Math.sqrt(2), within(1e-3));
    assertThat(channel("Kurtosis")).isCloseTo(1.5, within(1e-3));
    assertThat(channel("1x")).isCloseTo(0, within(0.02));
    assertThat(channel("2x")).isCloseTo(2, within(0.02));
  }

  /** An amplitude of 3 m/s² is 4.2 mm/s, and one of 5 is 7.0. */
  @ParameterizedTest
  @CsvSource({
    "2, 500, '', OK",
    "3, 500, '', WARNING",
    "5, 500, '', ALARM",
    "5, 100, '', UNKNOWN",
    "5, 500, 'drivetrain: {levels: {gearbox: {velocity: {warning: 8, alarm: 9}}}}', OK"
  })
  void levelsAreJudgedInProduction(double tone, double power, String setting, Status expected) {
    rig = Rigs.of(TURBINE + "    " + setting);
    assess(6, tone, 0.01, power);
    assertThat(rig.status("Drivetrain.Levels.Status")).isEqualTo(expected);
  }

  @Test
  void aLevelThatIsUsualAtFullLoadIsAChangeAtLowLoad() {
    assess(10, 0, 1, 100);
    assess(10, 0, 4, 900);
    assertThat(rig.status("Drivetrain.Change.Status")).isEqualTo(Status.LEARNING);
    assess(6, 0, 4, 950);
    assess(6, 0, 1.8, 300);
    assertThat(rig.status("Drivetrain.Change.Status")).isEqualTo(Status.OK);
    assess(6, 0, 4, 100);
    assertThat(rig.status("Drivetrain.Change.Status")).isEqualTo(Status.ALARM);
  }

  @Test
  void aSteadyRiseTellsWhenItWillReachItsLimit() {
    assess(30, 0, 1, 500);
    // The limit is 3 dB, widened by the error of a mean of 20.
    double remaining = 3 * Math.sqrt(1.05) / 0.1 - 20;
    IntStream.rangeClosed(1, 20).forEach(step -> assess(0, Math.pow(10, 0.1 * step / 20), 500));
    assertThat(remaining)
        .isBetween(
            rig.number("Drivetrain.Change.DaysToLimitLow"),
            rig.number("Drivetrain.Change.DaysToLimitHigh"));
    assertThat(rig.number("Drivetrain.Change.DaysToLimit")).isCloseTo(remaining, within(3.0));
    assertThat(rig.text("Drivetrain.Change.Reason")).contains("the warning limit is");
  }

  @Test
  void relearningAfterARepairEndsTheAlarm() {
    assess(20, 0, 1, 500);
    assess(6, 0, 4, 500);
    assertThat(rig.status("Drivetrain.Change.Status")).isEqualTo(Status.ALARM);
    rig.relearn();
    assess(21, 0, 4, 500);
    assertThat(rig.status("Drivetrain.Change.Status")).isEqualTo(Status.OK);
  }

  @Test
  void aLongerLearningPhaseDoesNotReopenOneThatEnded() {
    assess(20, 0, 1, 500);
    assess(6, 0, 4, 500);
    rig.restart(Turbines.of(TURBINE.replace("recordings: 20", "recordings: 30")));
    assess(0, 4, 500);
    assertThat(rig.status("Drivetrain.Change.Status")).isEqualTo(Status.ALARM);
  }

  @Test
  void aVelocityBandMayBeginBelowThatOfTheAcceleration() {
    rig = Rigs.of(TURBINE + "    levels: {gearbox: {acceleration: {from: 500}}}");
    assess(2, 1e-4, 500);
    assertThat(channel("Velocity"))
        .isCloseTo(1000 * Math.sqrt(2) / (2 * Math.PI * 80), within(0.01));
  }

  /** Order tracking can leave it a sample shorter. */
  @Test
  void theShortestRecordingIsDescribedAtARisingSpeed() {
    rig = Rigs.of(TURBINE.replace("gearbox}]", "gearbox}, {name: speed, unit: rpm}]"));
    List<Signal> signals =
        List.of(
            Signal.of("case", Quantity.ACCELERATION, 1024, at -> random.nextGaussian()),
            Signal.of("speed", Quantity.ROTATION, 1024, at -> 20 + at / 1024.0));
    rig.assess(new Recording("rig", "test", Instant.EPOCH, RATE, signals, Conditions.NONE));
    assertThat(channel("Rms")).isCloseTo(1, within(0.1));
  }

  @Test
  void silenceWithoutASpeedIsAStop() {
    assess(21, 0, 1, 500);
    assess(0, 0.01, 500);
    assertThat(rig.status("Drivetrain.Change.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Drivetrain.Change.Reason")).contains("stopped");
  }

  @Test
  void whatWasLearnedStaysAndTheRestIsBounded() {
    assess(60, 0, 1, 500);
    Data before = rig.state();
    assess(60, 0, 3, 500);
    assertThat(rig.state().data("learned")).isEqualTo(before.data("learned"));
    assertThat(rig.state().names()).isEqualTo(before.names());
    assertThat(rig.state().numbers("change.LEVEL")).hasSameSizeAs(before.numbers("change.LEVEL"));
  }
}
