package io.windhover.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.recording.Condition;
import io.windhover.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClimateTest {

  private static final int YEAR = 8760;
  private static final List<OperatingPoint> OPEN_SITE =
      hours(new Range(0.5, 40), new Range(0, 360), 3 * YEAR);

  private static List<OperatingPoint> hours(Range wind, Range yaw, int count) {
    Climate climate = new Climate(wind, yaw, new Range(-3, 22));
    Schedule schedule = new Schedule(Instant.parse("2026-01-01T00:00:00Z"), 3600, 600);
    return IntStream.range(0, count)
        .mapToObj(hour -> climate.at(new Seed(1), schedule.time(hour), OptionalDouble.empty()))
        .toList();
  }

  private static double mean(IntToDoubleFunction byHour) {
    return IntStream.range(0, 2 * YEAR).mapToDouble(byHour).average().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 8, 12, 20})
  void windIsWeibull(double wind) {
    assertThat(mean(hour -> OPEN_SITE.get(hour).wind() > wind ? 1 : 0))
        .isCloseTo(Math.exp(-wind * wind / 100), within(0.04));
  }

  @Test
  void windRemembersTheLastHourButNotTheLastWeek() {
    double[] wind = OPEN_SITE.stream().mapToDouble(OperatingPoint::wind).toArray();
    double average = mean(hour -> wind[hour]);
    double variance = mean(hour -> Math.pow(wind[hour] - average, 2));

    assertThat(mean(hour -> (wind[hour] - average) * (wind[hour + 1] - average)) / variance)
        .isGreaterThan(0.85);
    assertThat(mean(hour -> (wind[hour] - average) * (wind[hour + 168] - average)) / variance)
        .isBetween(-0.1, 0.1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theNacelleFacesEachQuarterAlike(int quarter) {
    assertThat(mean(hour -> (int) (OPEN_SITE.get(hour).yaw() / 90) == quarter ? 1 : 0))
        .isCloseTo(0.25, within(0.05));
  }

  @Test
  void summersAndAfternoonsAreWarmer() {
    assertThat(mean(hour -> warmth(hour / 24 * 24 + 15) - warmth(hour / 24 * 24 + 3)))
        .isBetween(3.0, 5.0);
    assertThat(mean(hour -> warmth(YEAR / 2 + hour % 720) - warmth(hour % 720)))
        .isBetween(11.0, 18.0);
  }

  private static double warmth(int hour) {
    return OPEN_SITE.get(hour).temperature();
  }

  @Test
  void staysWithinNarrowedRangesAlsoAcrossNorth() {
    assertThat(hours(new Range(7, 9), new Range(-10, 20), 1000))
        .allMatch(point -> point.wind() >= 7 && point.wind() <= 9)
        .allMatch(point -> point.temperature() >= -3 && point.temperature() <= 22)
        .allMatch(point -> point.yaw() >= 350 || (point.yaw() >= 0 && point.yaw() <= 20))
        .anyMatch(point -> point.yaw() >= 350);
  }

  @Test
  void theControllerFollowsThePublishedCurvesOfTheNrelTurbine() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.path("nrel5mw-fast/tables/NREL5MW_Oper.csv"));
    for (int wind = 5; wind <= 25; wind++) {
      double[] row =
          Arrays.stream(rows.get(wind - 2).split(",")).mapToDouble(Double::parseDouble).toArray();
      OperatingPoint point = new OperatingPoint(row[0], 1, 0, 20, OptionalDouble.empty());

      assertThat(point.rotorSpeed()).isCloseTo(row[1], within(0.25));
      assertThat(point.pitch()).isCloseTo(row[2], within(0.3));
      assertThat(point.conditions(5000).get(Condition.POWER).orElseThrow())
          .isCloseTo(row[4], within(50.0));
    }
  }
}
