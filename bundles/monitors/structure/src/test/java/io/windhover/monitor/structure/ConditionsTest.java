package io.windhover.monitor.structure;

import static io.windhover.api.tag.Status.ALARM;
import static io.windhover.api.tag.Status.LEARNING;
import static io.windhover.api.tag.Status.OK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionsTest {

  private static final Cantilever SOUND = new Cantilever(2, 400, 0);
  private static final Cantilever CRACKED = new Cantilever(2, 400, 80);

  /** In a gale the cantilever behaves like the cracked one. Every other recording meets one. */
  private static Recording changeable(int number) {
    return number % 2 == 0 ? blown(SOUND, number, 8) : blown(CRACKED, number, 22);
  }

  @ParameterizedTest
  @ValueSource(strings = {"regression", "classes"})
  void newConditionsAreLearnedAndNoAlarm(String method) {
    Trial trial = learned(method);
    assertThat(trial.assess(changeable(61))).isEqualTo(LEARNING);
    assertThat(trial.reason()).contains("windSpeed 22.0 m/s");
    assertThat(trial.index()).isNaN();
    assertThat(run(trial, 62, 170, ConditionsTest::changeable))
        .noneMatch(Status::isAlarming)
        .endsWith(OK, OK);
    assertThat(run(trial, 170, 180, number -> blown(CRACKED, number, 8))).endsWith(ALARM);
  }

  @Test
  void fuzzyClassesDoNotGrowAndSaySo() {
    Trial trial = learned("fuzzy");
    assertThat(run(trial, 60, 150, ConditionsTest::changeable))
        .noneMatch(Status::isAlarming)
        .endsWith(OK, Status.UNKNOWN);
    assertThat(trial.reason()).contains("cannot be learned now");
  }

  @Test
  void nothingIsLearnedDuringAnAlarmAndNewConditionsDoNotEndIt() {
    Trial trial = learned("regression");
    List<Status> statuses =
        run(trial, 60, 170, number -> blown(CRACKED, number, number % 2 == 0 ? 8 : 22));
    assertThat(statuses.subList(16, 110)).containsOnly(ALARM);
    assertThat(new Baseline(trial.rig.state()).grownShare()).isZero();
  }

  @Test
  void restartsChangeNothingAndTheStateStaysBounded() {
    Trial steady = new Trial(Trial.turbine(60, ""));
    Trial restarted = new Trial(Trial.turbine(60, ""));
    for (int number = 0; number < 170; number++) {
      Recording recording = number < 60 ? blown(SOUND, number, 8) : changeable(number);
      if (number % 20 == 10) {
        restarted.rig.restart();
      }
      steady.assess(recording);
      restarted.assess(recording);
      assertThat(restarted.rig.readings()).isEqualTo(steady.rig.readings());
    }
    assertThat(restarted.rig.state()).isEqualTo(steady.rig.state());
    assertThat(steady.rig.state().names())
        .contains("spell.0")
        .filteredOn(name -> name.matches("recent.[0-9]+"))
        .hasSizeBetween(Detector.MEMORY, Recent.MAX_SIZE);
  }

  /** Damage grows from winter to summer, in step with a temperature that has twice its effect. */
  @Test
  void slowDamageIsNotLearnedAsAnEffectOfTheSeason() {
    Random random = new Random(1);
    IntFunction<Sample> sample =
        hour -> {
          double season = Math.max(0, hour - 600) / 4000.0;
          double temperature = 15 * season + 2 * random.nextGaussian();
          double[] values =
              random
                  .doubles(50, -1.7, 1.7)
                  .map(noise -> noise + 0.4 * temperature + 3 * season)
                  .toArray();
          return new Sample(
              Instant.ofEpochSecond(3600L * hour),
              Conditions.NONE.with(Condition.TEMPERATURE, temperature),
              values);
        };
    List<List<Sample>> spells = new ArrayList<>();
    for (int hour = 700; hour < 4600; hour += 150) {
      spells.add(IntStream.range(hour, hour + Recent.SPELL).mapToObj(sample).toList());
    }
    Expectation expectation =
        new Expectation(
            Method.REGRESSION,
            List.of(Condition.TEMPERATURE),
            IntStream.range(0, 600).mapToObj(sample).toList(),
            spells);
    double[] offset = expectation.offset(sample.apply(4600)).orElseThrow().values();
    assertThat(Arrays.stream(offset).average().orElseThrow()).isCloseTo(3, within(0.5));
  }

  @Property(tries = 50, seed = "1")
  void anyPairIsTurnedIntoTheAxesOfTheNacelle(
      @ForAll @IntRange(max = 359) int azimuth,
      @ForAll @IntRange(min = 30, max = 150) int angle,
      @ForAll @IntRange(max = 359) int yaw) {
    double first = Math.toRadians(azimuth);
    double second = Math.toRadians(azimuth - angle);
    List<String> names = List.of("a", "b", "alone");
    List<Axes.Group> groups =
        new Axes(
                List.of(
                    new Axes.Sensor("alone", Optional.empty(), 20, 0),
                    new Axes.Sensor("a", Optional.empty(), 50, first),
                    new Axes.Sensor("b", Optional.empty(), 50, second)))
            .groups(new View(names, List.of(Condition.YAW)));
    Signature signature =
        new Signature(
            Instant.EPOCH, Conditions.NONE.with(Condition.YAW, yaw), names, new double[0]);
    double heading = Math.toRadians(yaw);
    assertThat(groups).hasSize(2);
    for (int plane = 0; plane < 2; plane++) {
      DMatrixRMaj mix = groups.get(plane).apply(signature);
      double foreAft =
          mix.get(0) * Math.cos(first - heading) + mix.get(1) * Math.cos(second - heading);
      double sideSide =
          mix.get(0) * Math.sin(first - heading) + mix.get(1) * Math.sin(second - heading);
      assertThat(new double[] {foreAft, sideSide})
          .containsExactly(new double[] {1 - plane, plane}, within(1e-9));
    }
  }

  @Property(tries = 20, seed = "1")
  void quickeningRaisesAnyFrequencyOfTheUsableBand(
      @ForAll @IntRange(min = 1, max = 40) int percentOfRate) {
    double pace = 2 * Math.PI * percentOfRate / 100;
    double[] tone = IntStream.range(0, 28).mapToDouble(lag -> Math.cos(pace * lag)).toArray();
    double[] quickened =
        new Signature(Instant.EPOCH, Conditions.NONE, List.of("a"), tone)
            .quickened(1e-4)
            .covariances();

    for (int lag = 0; lag < 20; lag++) {
      assertThat(quickened[lag])
          .isCloseTo(Math.cos(1.0001 * pace * lag), within(0.1e-4 * pace * lag + 1e-12));
    }
  }

  @Test
  void yongheBridgeIsQuietWhileHealthyAndAlarmsOnceDamaged() throws IOException {
    List<Status> statuses = Yonghe.course().statuses();
    assertThat(statuses.subList(0, 48)).containsOnly(OK);
    assertThat(statuses).endsWith(ALARM);
  }

  private static Trial learned(String method) {
    Trial trial = new Trial(Trial.turbine(60, "detection: {method: " + method + "}"));
    run(trial, 0, 60, number -> blown(SOUND, number, 8));
    return trial;
  }

  private static List<Status> run(Trial trial, int from, int to, IntFunction<Recording> source) {
    return trial.assess(IntStream.range(from, to).mapToObj(source).toList());
  }

  private static Recording blown(Cantilever cantilever, int number, double wind) {
    return cantilever
        .recording(number, 1)
        .withConditions(Conditions.NONE.with(Condition.WIND_SPEED, wind));
  }
}
