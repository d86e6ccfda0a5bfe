package io.windhover.monitor.loads;

import static io.windhover.monitor.loads.Records.foot;
import static io.windhover.monitor.loads.Records.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.testkit.MonitorRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeTest {

  private static final long DAY = 86_400;

  /** A cycle of 10 MPa does a millionth of the damage that is borne. */
  private static MonitorRig rig(String site) {
    String spots = "spots: {name: Foot, channel: foot, curve: {range: 10, cycles: 1e6, slope: 3}}";
    return new MonitorRig(
        new LoadsMonitor(), Records.turbine("{name: foot, unit: MPa}", spots + site, ""));
  }

  /** Ten minutes with one cycle of that range. */
  private static Recording cycle(long second, double range, double wind) {
    return foot(second, samples(600, at -> at == 300 ? range : 0))
        .withConditions(Conditions.NONE.with(Condition.WIND_SPEED, wind));
  }

  private static double millionths(MonitorRig rig, String tag) {
    return 1e6 * rig.number("Fatigue.Foot." + tag);
  }

  @Test
  void missedTimeIsFilledByItsClassOfWind() {
    MonitorRig rig = rig("");
    rig.assess(cycle(0, 10, 5));
    rig.assess(cycle(600, 20, 15));
    rig.assess(cycle(3600, 20, 15));
    assertThat(millionths(rig, "FilledDamage"))
        .as("40 minutes of storm")
        .isCloseTo(4 * 8, within(1e-6));

    Recording broken = foot(4200, samples(600, at -> Double.NaN));
    rig.assess(broken.withConditions(Conditions.NONE.with(Condition.WIND_SPEED, 4.5)));
    assertThat(millionths(rig, "FilledDamage")).isCloseTo(4 * 8 + 1, within(1e-6));
    assertThat(millionths(rig, "Damage")).isCloseTo(17, within(1e-6));
    assertThat(rig.number("Fatigue.Foot.Coverage")).isCloseTo(37.5, within(1e-9));
    assertThat(rig.status("Fatigue.Foot.Status")).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void earlierYearsShortenTheLifeWhichComesWithARange() {
    MonitorRig rig = rig(", commissioned: 2018-01-01");
    rig.assess(cycle(0, 10, 9));

    double whole = 600e6 / Life.YEAR;
    assertThat(rig.number("Fatigue.Foot.EarlierDamage")).isCloseTo(8 / whole, within(1e-6));
    assertThat(rig.number("Fatigue.Foot.RemainingLife")).isCloseTo(whole - 8, within(1e-3));
    assertThat(rig.number("Fatigue.Foot.RemainingLifeLow"))
        .isCloseTo(whole / Math.pow(1.05, 3) - 8, within(1e-3));
    assertThat(rig.number("Fatigue.Foot.RemainingLifeHigh"))
        .isCloseTo(whole / Math.pow(0.95, 3) - 8, within(1e-3));
  }

  @Test
  void cyclesThatSpanTheGapsAreCountedButNotRepeatedInThem() {
    MonitorRig rig = rig("");
    for (int hour = 0; hour <= 20; hour++) {
      double mean = 100 * (hour % 2);
      rig.assess(foot(3600L * hour, samples(600, at -> mean + 1e-3 * (at % 2))));
    }
    // A cycle of 100 MPa in two hours.
    assertThat(millionths(rig, "Damage")).isCloseTo(10 * 1000, withinPercentage(0.1));
    assertThat(rig.number("Fatigue.Foot.RemainingLife"))
        .isCloseTo(1000 * 7200 / Life.YEAR, withinPercentage(5));
  }

  @Test
  void theSitesWindOutweighsThatOfTheRecordings() {
    MonitorRig rig = rig(", wind: {mean: 8}");
    rig.assess(cycle(0, 10, 9));
    rig.assess(cycle(600, 20, 21));

    double stormy = Math.exp(-Math.PI / 4 * Math.pow(10 / 8.0, 2));
    assertThat(rig.number("Fatigue.Foot.RemainingLife"))
        .isCloseTo(600e6 / (1 + 7 * stormy) / Life.YEAR, withinPercentage(0.01));
  }

  @Test
  void clockThatJumpsDoesNoLastingHarm() {
    MonitorRig rig = rig("");
    rig.assess(cycle(-Records.START.getEpochSecond(), 10, 9));
    rig.assess(cycle(0, 10, 9));
    rig.assess(cycle(20_000 * DAY, 10, 9));
    assertThat(rig.status("Fatigue.Foot.Status")).isEqualTo(Status.OK);
    rig.assess(cycle(DAY - 600, 10, 9));

    assertThat(millionths(rig, "FilledDamage")).isCloseTo(144 - 4, within(1e-6));
  }

  @Test
  void timeWithoutAWindSpeedKeepsItsWeightBesideTheSitesWind() {
    MonitorRig rig = rig(", wind: {mean: 8}");
    rig.assess(cycle(0, 1, 3));
    for (int index = 1; index < 10; index++) {
      rig.assess(cycle(600L * index, 10, 9).withConditions(Conditions.NONE));
    }

    assertThat(rig.number("Fatigue.Foot.RemainingLife"))
        .isCloseTo(600e6 / 0.9001 / Life.YEAR, withinPercentage(0.01));
    assertThat(rig.text("Fatigue.Foot.Reason")).contains("90 % of the measured time had no wind");
  }

  @Test
  void saysWhenTheSitesStrongWindsWereNeverMeasured() {
    MonitorRig rig = rig(", wind: {mean: 8}");
    rig.assess(cycle(0, 10, 9));
    assertThat(rig.text("Fatigue.Foot.Reason")).contains("stronger than any measured for 29 %");

    rig.assess(cycle(600, 20, 21));
    assertThat(rig.text("Fatigue.Foot.Reason")).doesNotContain("stronger than any");
  }

  @Test
  void asksForEarlierServiceOnlyIfNoneIsGiven() {
    MonitorRig unsaid = rig("");
    MonitorRig built = rig(", commissioned: 2026-01-01");
    unsaid.assess(cycle(0, 10, 9));
    built.assess(cycle(0, 10, 9));

    assertThat(unsaid.text("Fatigue.Foot.Reason")).contains("set fatigue.commissioned");
    assertThat(built.text("Fatigue.Foot.Reason")).doesNotContain("set fatigue.commissioned");
  }

  @ParameterizedTest
  @CsvSource({"2008-07-01, WARNING", "2005-01-01, ALARM"})
  void warnsOfTheEndOnceItHasWatchedFor90DaysHoweverSparsely(String commissioned, Status end) {
    MonitorRig rig = rig(", commissioned: " + commissioned);
    for (int day = 0; day < 90; day++) {
      rig.assess(cycle(day * DAY, 10, 9));
      assertThat(rig.status("Fatigue.Foot.Status")).isEqualTo(Status.OK);
    }
    rig.assess(cycle(90 * DAY, 10, 9));
    assertThat(rig.status("Fatigue.Foot.Status")).isEqualTo(end);

    rig.assess(cycle(460 * DAY, 10, 9));
    assertThat(rig.status("Fatigue.Foot.Status").isAlarming()).as("after an outage").isTrue();
  }

  @Test
  void clockThatJumpsYearsAheadRaisesNoAlarmOnASettledEstimate() {
    MonitorRig rig = rig("");
    for (int day = 0; day <= 90; day++) {
      rig.assess(cycle(day * DAY, 10, 9));
    }
    assertThat(rig.text("Fatigue.Foot.Reason")).doesNotContain("settle");

    rig.assess(cycle(20_000 * DAY, 10, 9));
    assertThat(rig.status("Fatigue.Foot.Status")).isEqualTo(Status.OK);
  }
}
