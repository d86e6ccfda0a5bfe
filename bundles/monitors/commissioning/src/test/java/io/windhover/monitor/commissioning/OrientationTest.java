package io.windhover.monitor.commissioning;

import static io.windhover.monitor.commissioning.Towers.REASON;
import static io.windhover.monitor.commissioning.Towers.STATUS;
import static io.windhover.monitor.commissioning.Towers.error;
import static io.windhover.monitor.commissioning.Towers.rig;
import static io.windhover.monitor.commissioning.Towers.uncertainty;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OrientationTest {

  private static final List<Recording> WEEKS =
      Towers.recordings(
          Towers.turbine("interval: 43200, weather: {windSpeed: [6, 24]}", 0, 90, 0, 90, 0, 90),
          1,
          60);

  @Test
  void rightDescriptionIsConfirmedAndNeverDoubted() {
    MonitorRig rig = rig(0, 90, 0, 90, 0, 90);
    for (Recording recording : WEEKS) {
      rig.assess(recording);
      assertThat(rig.status(STATUS)).isEqualTo(Status.OK);
    }
    assertThat(rig.number("Commissioning.YawOffset")).isCloseTo(0, within(3.0));
    assertThat(uncertainty(rig, "e22")).isBetween(5.0, 10.0);
    assertThat(rig.number("Commissioning.Decay.Damping")).isNaN();
  }

  @Property(tries = 12, seed = "1")
  void anyTurnedLevelIsNamedWithItsAngle(
      @ForAll @IntRange(max = 2) int level, @ForAll @IntRange(min = 20, max = 340) int turn) {
    int[] azimuths = {0, 90, 0, 90, 0, 90};
    azimuths[2 * level] = (360 - turn) % 360;
    azimuths[2 * level + 1] = (450 - turn) % 360;
    MonitorRig rig = after(WEEKS.subList(0, 2), azimuths);

    assertThat(rig.status(STATUS)).isEqualTo(Status.WARNING);
    List<String> names = List.of("n87", "e87", "n55", "e55", "n22", "e22");
    for (int at = 0; at < names.size(); at++) {
      double miss = error(rig, names.get(at)) - (at / 2 == level ? turn : 0);
      assertThat(Math.IEEEremainder(miss, 360)).isCloseTo(0, within(2.0));
    }
  }

  @Test
  void oneReversedSensorAtTheTopIsBlamedAlone() {
    MonitorRig rig = after(WEEKS.subList(0, 2), 0, 270, 0, 90, 0, 90);

    assertThat(rig.text(REASON))
        .containsOnlyOnce("points to")
        .contains("If n55 and e55", "e87 points to 90°");
  }

  @Test
  void errorThatAllShareShowsAgainstTheYaw() {
    MonitorRig rig = after(WEEKS, 335, 65, 335, 65, 335, 65);

    assertThat(rig.status(STATUS)).isEqualTo(Status.WARNING);
    assertThat(error(rig, "n22")).isCloseTo(25, within(3.0));
    assertThat(rig.text(REASON)).contains("the yaw's zero is not north");
  }

  @Test
  void yawDecidesBetweenTwoLevelsAndFindsAMirroredPair() {
    MonitorRig two = after(WEEKS, 30, 120, 0, 90);
    assertThat(two.text(REASON)).contains("If n55 and e55");
    assertThat(error(two, "n87")).isCloseTo(-30, within(3.0));

    assertThat(after(WEEKS, 90, 0).text(REASON)).contains("turn the wrong way");
  }

  @Test
  void axesThatDoNotFollowTheNacelleSayNothing() {
    MonitorRig rig = rig(0, 90);
    for (int seed = 0; seed < 72; seed++) {
      rig.assess(
          new Ringing(5, 0.5, 0)
              .recording(seed, 30, Conditions.NONE.with(Condition.YAW, 15 * seed % 360)));
    }
    assertThat(rig.readings().values()).allMatch(reading -> reading.quality() == Quality.WAITING);
  }

  @Test
  void skippedRecordingsAndUnfitChannelsAreNoEvidence() {
    MonitorRig rig = rig(0, 90, 0, 270);
    rig.given(Screening.MONITOR, new Screening(false, "calm", List.of()).toData());
    assertThat(rig.assess(WEEKS.get(0)).readings()).isEmpty();

    rig.given(Screening.MONITOR, new Screening(true, "fit", List.of("e55")).toData());
    rig.assess(WEEKS.get(0));
    assertThat(rig.status(STATUS)).isEqualTo(Status.OK);
    assertThat(rig.text(REASON)).contains("Not checked yet: e55.");
  }

  @Test
  void findingOutlastsARestartAndEndsWithANewLearning() {
    MonitorRig rig = after(WEEKS.subList(0, 1), 0, 90, 0, 270);
    rig.given(Screening.MONITOR, new Screening(false, "calm", List.of()).toData());
    rig.restart();
    rig.assess(WEEKS.get(1));
    assertThat(rig.status(STATUS)).isEqualTo(Status.WARNING);

    rig.relearn();
    rig.assess(WEEKS.get(1));
    assertThat(rig.status(STATUS)).isEqualTo(Status.OK);
    assertThat(error(rig, "e55")).isNaN();
  }

  @Test
  void lowestPairOfAnOffshoreTowerIsTurnedAgainstTheOthers() throws IOException {
    List<String> levels =
        List.of(
            "TP_ACC_LAT19_315deg",
            "TW_ACC_LAT27_031deg",
            "TW_ACC_LAT41_031deg",
            "TW_ACC_LAT69_031deg");
    String channels =
        levels.stream()
            .map(
                level ->
                    "{name: x%2$s, source: %1$s_X, height: %2$s, azimuth: 31}, {name: y%2$s, source: %1$s_Y, height: %2$s, azimuth: 121}"
                        .formatted(level, level.substring(10, 12)))
            .collect(Collectors.joining(", "));
    Turbine turbine = Turbines.of("measurements: {tower: {channels: [" + channels + "]}}");
    MonitorRig rig = new MonitorRig(new CommissioningMonitor(), turbine);
    rig.assess(
        new RecordingFiles(turbine)
            .read(
                SharedData.path("wt-tower-acceleration/good_tdms_1.tdms"),
                turbine.measurements().get(0),
                Instant.EPOCH));

    assertThat(rig.status(STATUS)).isEqualTo(Status.WARNING);
    assertThat(rig.text(REASON))
        .contains("x19 points", "y19 points")
        .doesNotContainPattern("(27|41|69) points");
    // Least squares on the band-passed signals, with SciPy, gives -117° for both.
    assertThat(error(rig, "x19")).isCloseTo(-117, within(uncertainty(rig, "x19")));
    assertThat(error(rig, "y19")).isCloseTo(-117, within(uncertainty(rig, "y19")));
    assertThat(rig.number("Commissioning.Decay.Damping")).isNaN();
  }

  @Test
  void withoutAPairItDoesNotRun() {
    for (Turbine turbine : List.of(Turbines.tower(), Towers.turbine("", 0, 180))) {
      assertThat(new CommissioningMonitor().plan(turbine, turbine.measurements().get(0)))
          .isInstanceOf(Plan.Skip.class);
    }
  }

  private static MonitorRig after(List<Recording> recordings, int... azimuths) {
    MonitorRig rig = rig(azimuths);
    recordings.forEach(rig::assess);
    return rig;
  }
}
