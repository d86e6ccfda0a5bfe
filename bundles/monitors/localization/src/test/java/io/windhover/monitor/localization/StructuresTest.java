package io.windhover.monitor.localization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Plan;
import io.windhover.api.turbine.Turbine;
import io.windhover.monitor.localization.TowerStudy.Case;
import io.windhover.monitor.localization.TowerStudy.Handicap;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of model, from its description to a finding. */
class StructuresTest {

  @TempDir Path folder;

  @Test
  void locatesOnTheSimulatedTowerFromItsRecordings() {
    TowerStudy study = TowerStudy.of(3);
    Upstream learned = study.learn(30);
    Upstream damaged = study.damage(learned, new Case(List.of("S5:10"), 4000, Handicap.NONE), 10);

    Trial trial = Trial.learning(study.turbine(), learned.seen()).alarmedAfter(damaged.seen());

    assertThat(trial.text("Location")).isEqualTo("S5");
    assertThat(trial.number("StiffnessLoss")).isCloseTo(10, within(2.0));
  }

  @Test
  void findsTwoOfFortyElements() {
    Trial trial =
        Trial.learning(Cantilever.TURBINE, Cantilever.with(Map.of()).identified(0, 200))
            .alarmedAfter(Cantilever.with(Map.of("S9", 0.8, "S24", 0.8)).identified(200, 400));

    assertThat(List.of(trial.text("Location"), trial.text("SecondLocation")))
        .containsOnly("S9", "S24");
    assertThat(trial.number("StiffnessLoss")).isCloseTo(20, within(2.0));
    assertThat(trial.number("SecondStiffnessLoss")).isCloseTo(20, within(2.0));
  }

  @ParameterizedTest
  @CsvSource({"LegB, 30", "Middle, 10"})
  void locatesOnATripodFromMatrixMarketFiles(String place, double loss) throws IOException {
    Tripod tripod = Tripod.writtenTo(folder);

    Trial trial =
        Trial.learning(tripod.turbine(), tripod.with(place, 0).identified(0, 100))
            .alarmedAfter(tripod.with(place, loss / 100).identified(100, 160));

    assertThat(trial.text("Location")).isEqualTo(place);
    assertThat(trial.number("StiffnessLoss")).isCloseTo(loss, within(loss / 5));
    assertThat(new StructureCheck().check(tripod.turbine()).get(0))
        .contains("6 that", "60 degrees");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dof: 61 | must be from 1 to 60",
        "dof: [1, 2] | one factor for each",
        "dof: [] | needs the number of a row"
      })
  void refusesAChannelThatIsNotOnTheMatrices(String mapping, String problem) throws IOException {
    Tripod.writtenTo(folder);
    Path file = folder.resolve("turbine.yaml");
    Files.writeString(file, Files.readString(file).replace("dof: 38", mapping));

    assertThatThrownBy(() -> plan(TurbineFile.read(file)))
        .hasMessageContainingAll("turbine.yaml:20", problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "false | {name: a, height: 9, azimuth: 0} | needs structure.segments",
        "true | {name: a} | with a height and an azimuth",
        "true | {name: a, height: 9}, {name: b, height: 9} | with a height and an azimuth",
        "true | {name: a, unit: MPa, height: 2, azimuth: 0} | needs motion sensors",
        "true | {name: a, height: 90, azimuth: 0} | the tower reaches from 0 to 9.0 m"
      })
  void isSkippedWithTheReason(boolean described, String channels, String reason) {
    String structure =
        described ? "structure: {segments: {length: 9, diameter: 6, wall: 0.04}}\n" : "";

    Plan plan =
        plan(Turbines.of(structure + "measurements: {tower: {channels: [" + channels + "]}}"));

    assertThat(plan)
        .isInstanceOfSatisfying(
            Plan.Skip.class, skip -> assertThat(skip.reason()).contains(reason));
  }

  private static Plan plan(Turbine turbine) {
    return new LocalizationMonitor().plan(turbine, turbine.measurements().get(0));
  }
}
