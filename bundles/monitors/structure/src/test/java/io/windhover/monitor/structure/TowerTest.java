package io.windhover.monitor.structure;

import static io.windhover.api.tag.Status.ALARM;
import static io.windhover.api.tag.Status.OK;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A tower in free weather, with fewer and shorter recordings than in the benchmark. */
class TowerTest {

  private static final int LEARNING = 150;
  private static final Turbine TURBINE =
      Site.turbine(LEARNING, "", "seconds: 200, interval: 14400, weather: {windSpeed: [6, 24]}");
  private static final Simulation HEALTHY = Simulation.of(TURBINE);
  private static final Site LEARNED = new Site(TURBINE);
  private static final List<Site.Screened> SERVICE =
      IntStream.range(LEARNING, LEARNING + 30).mapToObj(at -> Site.screened(HEALTHY, at)).toList();

  private final Site site = LEARNED.fork();

  @BeforeAll
  static void learn() {
    IntStream.range(0, LEARNING).forEach(index -> LEARNED.assess(Site.screened(HEALTHY, index)));
  }

  @Test
  void weatherRaisesNothingAndALossOfTenPercentIsFoundWithItsOnset() {
    assertThat(LEARNED.verdict().flag("learning")).isTrue();
    assertQuiet(UnaryOperator.identity());
    assertThat(site.verdict().flag("learning")).isFalse();
    assertThat(site.verdict().flag("healthy")).isTrue();
    int onset = LEARNING + SERVICE.size();
    for (String place : List.of("S3", "S6", "Foundation")) {
      Site fork = site.fork();
      Simulation damaged = HEALTHY.withFault(place + ":10@1");
      assertThat(fork.delay(damaged, onset, 24)).as(place).isPresent();
      assertThat(fork.verdict().flag("healthy")).isFalse();
      assertThat(fork.verdict().count("onset")).isBetween(time(onset - 2), time(onset + 2));
    }
  }

  @Test
  void summerRaisesNothingAfterLearningInWinter() {
    assertThat(IntStream.range(1100, 1130).mapToObj(at -> site.assess(Site.screened(HEALTHY, at))))
        .noneMatch(Status::isAlarming);
  }

  /** The heat is 40 K above the learned winter. */
  @Test
  void withoutConditionsHeatCannotBeToldFromDamageButALossInItCan() {
    Simulation hot =
        Simulation.of(
            Site.turbine(
                LEARNING,
                "",
                "seconds: 200, weather: {windSpeed: [6, 24], temperature: [41, 45]}"));
    List<Status> statuses = blind(hot, LEARNING, 50);

    assertThat(statuses).noneMatch(Status::isAlarming).endsWith(Status.UNKNOWN);
    assertThat(site.memory().watch().reason())
        .containsPattern("about (0.[89]|1.[0-3]) % lower than expected, as in a warmer structure");
    assertThat(site.verdict().flag("healthy")).isFalse();
    assertThat(blind(hot.withFault("S3:20@1"), LEARNING + 50, 12)).endsWith(ALARM);
  }

  @Test
  void gainErrorThatNobodyFlagsRaisesNothing() {
    assertQuiet(each -> Trial.amplified(each, "n44"::equals, 1.03));
    assertQuiet(each -> Trial.amplified(each, "e87"::equals, 0.7));
  }

  @Test
  void conditionsThatAreMissingOrAbsurdAreDoneWithoutAndNamed() {
    assertQuiet(
        each ->
            each.withConditions(
                each.conditions()
                    .with(Condition.YAW, Double.NaN)
                    .with(Condition.TEMPERATURE, -9999)));
    assertThat(site.memory().watch().reason()).contains("for want of: yaw, temperature.");
  }

  @Test
  void sensorFlaggedLateTakesItsEvidenceWithItAndDamageIsFoundWithoutItsPair() {
    List<Site.Screened> reversed =
        SERVICE.stream()
            .map(next -> next.changed(each -> Trial.amplified(each, "e66"::equals, -1)))
            .toList();
    SERVICE.subList(0, 10).forEach(site::assess);
    assertThat(reversed.subList(10, 15).stream().map(site::assess)).doesNotContain(ALARM);
    assertThat(site.memory().watch().trend().run().exceedances()).isGreaterThan(2);
    assertThat(reversed.subList(15, 20).stream().map(each -> site.assess(each, "e66")))
        .noneMatch(Status::isAlarming);
    assertThat(site.memory().watch().trend().run().exceedances()).isZero();

    Site fork = site.fork();
    Simulation damaged = HEALTHY.withFault("S3:20@1");
    assertThat(
            IntStream.range(LEARNING + 20, LEARNING + 32)
                .mapToObj(at -> fork.assess(Site.screened(damaged, at), "e66")))
        .endsWith(ALARM);

    assertThat(SERVICE.subList(20, 30).stream().map(site::assess)).noneMatch(Status::isAlarming);
    assertThat(site.memory().watch().channels()).contains("e66");
  }

  private List<Status> blind(Simulation simulation, int from, int count) {
    return IntStream.range(from, from + count)
        .mapToObj(
            at ->
                Site.screened(simulation, at).changed(each -> each.withConditions(Conditions.NONE)))
        .map(site::assess)
        .toList();
  }

  private void assertQuiet(UnaryOperator<Recording> change) {
    List<Status> statuses =
        SERVICE.stream().map(each -> site.assess(each.changed(change))).toList();
    assertThat(statuses).noneMatch(Status::isAlarming);
    assertThat(statuses).filteredOn(OK::equals).hasSizeGreaterThan(SERVICE.size() * 2 / 3);
  }

  private static long time(int index) {
    return HEALTHY.recordings(index).get(0).time().getEpochSecond();
  }
}
