package io.windhover.monitor.screening;

import static io.windhover.monitor.screening.Signals.LENGTH;
import static io.windhover.monitor.screening.Signals.recording;
import static io.windhover.monitor.screening.Signals.tower;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningMonitorTest {

  private static final String STATUS = "Screening.tower.Status";
  private static final String REASON = "Screening.tower.Reason";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void steadyProductionPassesThoughItsTailsAreHeavy(int channels) {
    assertThat(IntStream.range(0, 20).mapToObj(seed -> screen(tower(channels, 0.3, seed))))
        .allMatch(verdict -> verdict.accepted() && verdict.unfitChannels().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void brakingIsSkippedAndNoSensorBlamed(int count) {
    for (int seed = 0; seed < 5; seed++) {
      double[][] channels = tower(count, 0.2, seed);
      Signals.jolt(channels, 0, 7500, 15);
      Screening verdict = screen(channels);
      assertThat(verdict.accepted()).isFalse();
      assertThat(verdict.reason()).containsPattern("transient .* at 30\\d\\.\\d s");
      assertThat(verdict.unfitChannels()).isEmpty();
    }
  }

  @Test
  void yawJoltIsSkippedThoughTheFirstModeIsAsLarge() {
    double[][] channels = tower(8, 0.2, 1);
    Signals.jolt(channels, 1, 2500, 4);
    assertThat(screen(channels).reason()).containsPattern("transient .* at 100\\.\\d s");
  }

  @Test
  void eachKindOfFaultNamesItsChannelAndTheOthersGoOn() {
    assertUnfit(samples -> samples[9] = Double.NaN, "lacks 1 of its 15000 samples");
    assertUnfit(samples -> samples[9] = Double.POSITIVE_INFINITY, "lacks 1 of");
    assertUnfit(samples -> Arrays.fill(samples, 0), "is flat");
    assertUnfit(samples -> Arrays.fill(samples, 100, 200, 0.1), "is flat for 100 samples");
    assertUnfit(
        samples -> Arrays.setAll(samples, at -> Math.signum(samples[at])), "takes only two");
    assertUnfit(samples -> Arrays.setAll(samples, at -> Math.min(1, samples[at])), "clips in");
    assertUnfit(samples -> samples[5000] += 2, "has a spike at 200.0 s");
    assertUnfit(samples -> samples[0] = 1e30, "has a spike at 0.0 s");
    assertUnfit(
        samples -> IntStream.range(0, 50).forEach(each -> samples[300 * each] += 5), "has a spike");
  }

  @Test
  void spikesOnTwoChannelsNameBoth() {
    double[][] channels = tower(8, 0.2, 2);
    channels[1][400] += 30;
    channels[6][9000] -= 30;
    assertThat(screen(channels).unfitChannels()).containsExactlyInAnyOrder("c1", "c6");
  }

  @Property(tries = 20, seed = "1")
  void unitsOffsetsAndCoarseStepsMakeNoChannelUnfit(
      @ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int exponent) {
    double[][] channels = tower(4, 0.2, seed);
    Arrays.setAll(channels[0], at -> (100 + channels[0][at]) * Math.pow(10, exponent));
    Arrays.setAll(channels[1], at -> Math.rint(20 * channels[1][at]));
    channels[2] = channels[3];
    assertThat(screen(channels).reason()).isEqualTo("all channels are fit");
  }

  @Test
  void recordingWithoutAFitChannelIsSkipped() {
    assertThat(screen(new double[][] {{0, 0, 0}}).accepted()).isFalse();
    assertThat(screen(new double[][] {{1}}).reason()).startsWith("no vibration channel is fit");
  }

  @Test
  void drivetrainsKeepTheirImpactsSpeedsAndPulses() {
    double[] impacts = tower(1, 0, 3)[0];
    impacts[700] = 500;
    Recording recording =
        recording(
                Signal.of("ring", Quantity.ACCELERATION, impacts),
                Signal.of("speed", Quantity.ROTATION, LENGTH, at -> 25),
                Signal.of("tacho", Quantity.PULSES, LENGTH, at -> at % 100 < 5 ? 5 : 0),
                Signal.of("dead", Quantity.ACCELERATION, LENGTH, at -> 0))
            .withConditions(wind(3));
    Screening verdict = screen(rig("kind: drivetrain"), recording);
    assertThat(verdict.accepted()).isTrue();
    assertThat(verdict.unfitChannels()).containsExactly("dead");
  }

  @Test
  void pitchAndTorqueMayRestButNotLackSamples() {
    Recording recording =
        recording(
            Signal.of("beta", Quantity.ANGLE, LENGTH, at -> Math.max(0, Math.sin(at / 500.0))),
            Signal.of("torque", Quantity.MOMENT, LENGTH, at -> 4e6),
            Signal.of("pitch", Quantity.UNSPECIFIED, LENGTH, at -> 0),
            Signal.of("pitch2", Quantity.ANGLE, LENGTH, at -> at == 7 ? Double.NaN : 0),
            Signal.of("root1", Quantity.MOMENT, LENGTH, at -> 4e6),
            Signal.of("flap1", Quantity.DISPLACEMENT, LENGTH, at -> 3));

    Screening verdict = screen(rig("kind: blades"), recording);

    assertThat(verdict.accepted()).isTrue();
    assertThat(verdict.unfitChannels()).containsExactly("pitch2", "root1", "flap1");
  }

  @Test
  void ultrasonicDriveMayBeACleanSineAtFullScale() {
    Recording recording =
        recording(
            Signal.of("drive", Quantity.VOLTAGE, 2048, at -> 10 * Math.sin(Math.PI * at / 4)),
            Signal.of("chirp", Quantity.CURRENT, 2048, at -> Math.sin(2e-4 * at * at)),
            Signal.of("skin", Quantity.TEMPERATURE, 2048, at -> 12));

    assertThat(screen(rig("kind: ultrasonic"), recording).reason())
        .isEqualTo("all channels are fit");
  }

  @Test
  void calmIsSkippedWithItsReasonAndALongRunWarns() {
    MonitorRig rig = rig("screening: {longRun: 3, minWindSpeed: 5}");
    Recording steady = recording(tower(2, 0, 4));
    rig.assess(steady.withConditions(wind(4.99)));
    rig.assess(steady.withConditions(wind(4.99)));
    assertThat(rig.status(STATUS)).isEqualTo(Status.OK);
    assertThat(rig.text("Screening.tower.Accepted")).isEqualTo("false");
    assertThat(rig.text(REASON)).isEqualTo("Skipped: wind of 4.9 m/s is under the 5.0 m/s needed.");
    rig.assess(steady.withConditions(wind(2)));
    assertThat(rig.status(STATUS)).isEqualTo(Status.WARNING);
    assertThat(rig.text(REASON)).startsWith("The last 3 recordings were skipped.");
    rig.assess(steady.withConditions(wind(5)));
    assertThat(rig.status(STATUS)).isEqualTo(Status.OK);
    assertThat(rig.number("Screening.tower.Skipped")).isEqualTo(3);
  }

  @Test
  void channelThatStaysUnfitWarnsUntilItHasBeenWellForAWhile() {
    MonitorRig rig = rig("");
    double[][] channels = tower(2, 0, 5);
    Recording well = recording(channels);
    Arrays.fill(channels[1], 0);
    for (Status expected : new Status[] {Status.OK, Status.OK, Status.WARNING}) {
      rig.assess(recording(channels));
      assertThat(rig.status(STATUS)).isEqualTo(expected);
    }
    IntStream.range(0, 5).forEach(unused -> rig.assess(well));
    assertThat(rig.text(REASON)).startsWith("Repeatedly unfit: c1;");
    rig.assess(well);
    assertThat(rig.status(STATUS)).isEqualTo(Status.OK);
  }

  @Test
  void wrongSettingNamesItsKey() {
    assertThatThrownBy(() -> rig("screening: {minWindSpeed: -1}"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("minWindSpeed");
  }

  private static void assertUnfit(Consumer<double[]> fault, String words) {
    double[][] channels = tower(8, 0.2, 7);
    fault.accept(channels[2]);
    Screening verdict = screen(channels);
    assertThat(verdict.reason()).startsWith("channel c2 " + words);
    assertThat(verdict.unfitChannels()).containsExactly("c2");
    assertThat(verdict.accepted()).isTrue();
  }

  private static Conditions wind(double speed) {
    return Conditions.NONE.with(Condition.WIND_SPEED, speed);
  }

  private static MonitorRig rig(String keys) {
    return new MonitorRig(
        new ScreeningMonitor(), Turbines.of("measurements: {tower: {" + keys + "}}"));
  }

  private static Screening screen(double[][] channels) {
    return screen(rig(""), recording(channels));
  }

  private static Screening screen(MonitorRig rig, Recording recording) {
    Data shared = rig.assess(recording).shared().orElseThrow();
    return new Screening(shared.flag("accepted"), shared.text("reason"), shared.texts("unfit"));
  }
}
