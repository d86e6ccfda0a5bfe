package io.windhover.monitor.localization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Tower;
import io.windhover.monitor.localization.Upstream.Seen;
import io.windhover.testkit.Turbines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On modes with made-up errors, of a tower that differs from its description. */
class LocalizationMonitorTest {

  private static final Turbine TURBINE = Turbines.of(TowerStudy.DESCRIBED);
  private static final List<Channel> ALL = TURBINE.measurements().get(0).channels();
  private static final List<Seen> HEALTHY = tower(Map.of(), 1, ALL, 0, 100);
  private static final Trial LEARNED = Trial.learning(TURBINE, HEALTHY);

  /** Three modes in each plane, all-round yaw, and 15 K more from hour 100 on. */
  private static List<Seen> tower(
      Map<String, Double> losses, double topFactor, List<Channel> sensors, int from, int to) {
    Tower described = Tower.of(TURBINE).orElseThrow();
    Map<String, Double> factors = new HashMap<>();
    described
        .places()
        .forEach(place -> factors.put(place, 1.03 * (1 - losses.getOrDefault(place, 0.0) / 100)));
    factors.merge(Tower.FOUNDATION, 0.8, (a, b) -> a * b);
    List<BendingMode> modes = new ArrayList<>();
    for (double inertia : new double[] {2.4e7 * topFactor, 4.4e7 * topFactor}) {
      Tower real =
          new Tower(
              described.segments(), 340e3 * topFactor, inertia, described.foundationStiffness());
      modes.addAll(BeamModel.of(real, 40).modes(3, factors));
    }
    return IntStream.range(from, to).mapToObj(hour -> seen(modes, sensors, hour)).toList();
  }

  private static Seen seen(List<BendingMode> modes, List<Channel> sensors, int hour) {
    double celsius = (hour < 100 ? 0 : 15) + 4 * Math.sin(hour / 4.0);
    double[][] shapes = new double[modes.size()][];
    for (int index = 0; index < shapes.length; index++) {
      BendingMode mode = modes.get(index);
      double direction = 37.0 * hour + (index < 3 ? 0 : 90);
      shapes[index] =
          sensors.stream()
              .mapToDouble(
                  each ->
                      mode.displacement(each.height().orElseThrow())
                          * Math.cos(Math.toRadians(each.azimuth().orElseThrow() - direction)))
              .toArray();
    }
    double[] frequencies =
        modes.stream().mapToDouble(mode -> mode.frequency() * (1 - 2e-4 * celsius)).toArray();
    return new Plant(sensors.stream().map(Channel::name).toList(), frequencies, shapes)
        .identified(hour, Conditions.NONE.with(Condition.TEMPERATURE, celsius));
  }

  private static List<Seen> damaged(Map<String, Double> losses, int count) {
    return tower(losses, 1, ALL, 100, 100 + count);
  }

  private static void assertFound(Trial trial, String place, double loss) {
    assertThat(trial.text("Location")).as(trial.text("LocationReason")).isEqualTo(place);
    assertThat(trial.number("StiffnessLoss")).isCloseTo(loss, within(loss / 4));
    assertThat(loss).isBetween(trial.number("StiffnessLossLow"), trial.number("StiffnessLossHigh"));
  }

  @ParameterizedTest
  @CsvSource({"S1, 10", "S4, 10", "S8, 10", "Foundation, 30", "S3, 80"})
  void namesThePlaceAndTheLoss(String place, double loss) {
    Trial trial = LEARNED.alarmedAfter(damaged(Map.of(place, loss), 60));

    assertFound(trial, place, loss);
    assertThat(trial.text("SecondLocation")).isEqualTo("null");
    assertThat(trial.text("RunnerUp")).isNotIn(place, "null");
    assertThat(trial.last().plots().get(0).layers()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "5e6", "1.2e8"})
  void tunesATopInertiaThatIsWrongOrLeftOut(String inertia) {
    Turbine wrong = Turbines.of(TowerStudy.DESCRIBED.replace("2.4e7", inertia));

    assertFound(
        Trial.learning(wrong, HEALTHY).alarmedAfter(damaged(Map.of("S6", 10.0), 60)), "S6", 10);
  }

  @Test
  void namesTwoPlaces() {
    Trial trial = LEARNED.alarmedAfter(damaged(Map.of("S2", 20.0, "S7", 10.0), 60));

    assertFound(trial, "S2", 20);
    assertThat(trial.text("SecondLocation")).isEqualTo("S7");
    assertThat(trial.number("SecondStiffnessLoss")).isCloseTo(10, within(2.5));
  }

  @Test
  void sharpensAsRecordingsAccumulate() {
    List<Seen> damaged = damaged(Map.of("S4", 5.0), 100);
    Trial early = LEARNED.alarmedAfter(damaged.subList(0, 4));
    Trial late = LEARNED.alarmedAfter(damaged);

    assertThat(late.number("StiffnessLossHigh") - late.number("StiffnessLossLow"))
        .isLessThan(0.7 * (early.number("StiffnessLossHigh") - early.number("StiffnessLossLow")));
  }

  @Test
  void worksWithASensorOut() {
    Trial trial = LEARNED.alarmedAfter(tower(Map.of("S5", 10.0), 1, ALL.subList(1, 8), 100, 160));

    assertFound(trial, "S5", 10);
    assertThat(trial.text("LocationReason")).contains("unfit: n87");
  }

  @Test
  void worksWithoutConditions() {
    Trial trial =
        LEARNED.alarmedAfter(
            damaged(Map.of("S2", 10.0), 60).stream()
                .map(seen -> new Seen(seen.time(), Conditions.NONE, seen.modes()))
                .toList());

    assertFound(trial, "S2", 10);
    assertThat(trial.text("LocationReason")).contains("temperature is not known");
  }

  @Test
  void namesNoPlaceForAFalseAlarmOrAStiffening() {
    Trial unchanged = LEARNED.alarmedAfter(damaged(Map.of(), 60));
    Trial stiffer = LEARNED.alarmedAfter(damaged(Map.of("S3", -20.0), 60));

    assertThat(List.of(unchanged.text("Location"), stiffer.text("Location"))).containsOnly("null");
    assertThat(unchanged.text("LocationReason")).contains("their scatter");
    assertThat(stiffer.text("LocationReason")).contains("not as a loss");
  }

  @Test
  void doesNotTakeIceForDamage() {
    Trial trial = LEARNED.alarmedAfter(tower(Map.of(), 1.04, ALL, 100, 160));

    assertThat(trial.text("Location")).isEqualTo("null");
    assertThat(trial.text("LocationReason")).contains("added mass");
  }

  @ParameterizedTest
  @ValueSource(strings = {"OK", "UNKNOWN"})
  void isUnknownWhileTheStatusIsNotAlarming(String status) {
    List<Seen> damaged = damaged(Map.of("S3", 20.0), 11);

    Trial trial =
        LEARNED
            .alarmedAfter(damaged.subList(0, 10))
            .through(damaged.subList(10, 11), Trial.verdict(status, false));

    assertThat(trial.text("Location")).isEqualTo("null");
    assertThat(trial.number("StiffnessLoss")).isNaN();
    assertThat(trial.number("Model.FrequencyError")).isLessThan(0.3);
    assertThat(trial.text("Model.Reason")).contains("6 of the 6");
  }

  @Test
  void leavesOutOfTheReferenceWhatFollowedTheOnset() {
    List<Seen> damaged = damaged(Map.of("S3", 10.0), 151);
    Data alarm =
        Trial.verdict("ALARM", false).with("onset", damaged.get(0).time().getEpochSecond());

    Trial trial =
        LEARNED
            .through(damaged.subList(0, 150), Trial.verdict("OK", true))
            .through(damaged.subList(150, 151), alarm);

    assertFound(trial, "S3", 10);
  }

  @Test
  void givesTheSameAfterARestart() {
    List<Seen> damaged = damaged(Map.of("S6", 5.0), 10);
    Trial restarted =
        new Trial(Step.plan(new LocalizationMonitor(), TURBINE), LEARNED.state(), LEARNED.last());

    assertThat(restarted.alarmedAfter(damaged).last().readings())
        .isEqualTo(LEARNED.alarmedAfter(damaged).last().readings());
  }

  @Test
  void keepsABoundedStateAndForgetsItWhenLearningRestarts() {
    Trial aged = LEARNED.through(damaged(Map.of(), 800), Trial.verdict("OK", true));
    Data again = Trial.verdict("LEARNING", true).with("learning", true).with("epoch", 2L);

    assertThat(aged.state().names()).hasSizeLessThan(Memory.REFERENCE + Memory.RECENT + 10);
    assertThat(aged.through(HEALTHY.subList(0, 1), again).state().names()).hasSizeLessThan(10);
  }

  @Test
  void saysSoWhenTheModelHasNoneOfTheModes() {
    Plant other =
        new Plant(
            ALL.stream().map(Channel::name).toList(),
            new double[] {0.9},
            new double[][] {{1, 0, -1, 0, 1, 0, -1, 0}});

    Trial trial =
        Trial.learning(TURBINE, other.identified(0, 20)).alarmedAfter(other.identified(20, 30));

    assertThat(trial.text("Location")).isEqualTo("null");
    assertThat(trial.text("LocationReason")).contains("none of the 1 healthy modes");
  }
}
