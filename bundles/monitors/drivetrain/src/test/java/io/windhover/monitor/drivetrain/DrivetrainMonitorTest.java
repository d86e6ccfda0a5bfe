package io.windhover.monitor.drivetrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrivetrainMonitorTest {

  /** Short and slow, so that long series stay quick. The generator turns at 20 Hz. */
  private static final String SMALL =
      """
      ratedPower: 1000
      learning: {recordings: 10}
      measurements:
        gearbox:
          kind: drivetrain
          rate: 8192
          channels:
            - {name: case, unit: m/s2}
            - {name: speed, unit: rpm, shaft: generator}
      drivetrain:
        stages:
          - {name: Slow, parallel: {wheel: 197, pinion: 17}, output: middle}
          - {name: Fast, parallel: {wheel: 87, pinion: 20}, output: generator}
        bearings:
          - {name: DE, shaft: generator, elements: 9, elementDiameter: 7.94, pitchDiameter: 39.04}
      simulator:
        seconds: 4
        interval: 86400
        rotorSpeed: 24
        weather: {windSpeed: 14}
        drivetrain: {wander: 2}
      """;

  private static final Turbine TURBINE = Turbines.of(SMALL);

  private static MonitorRig assessed(Turbine turbine, String... faults) {
    MonitorRig rig = Rigs.of(turbine);
    rig.assess(FieldCase.record(turbine, 0, faults));
    return rig;
  }

  private static Turbine withTwin(String channels) {
    return Turbines.of(
        SMALL
            .replace("- {name: case, unit: m/s2}", channels)
            .replace(
                "  bearings:",
                "  bearings:\n    - {name: NDE, shaft: generator, orders: {outer: 3.585, inner: 5.415}}"));
  }

  @ParameterizedTest
  @CsvSource({
    "GENERATOR, GeneratorDE:INNER_RACE, -12",
    "INTERMEDIATE, IntermediateDE:INNER_RACE, -12",
    "PLANETARY, Planetary:PLANET, -20",
    "PLANETARY, Planetary:RING, -20",
    "LOW_WIND, Planetary:SUN, -20"
  })
  void namesTheFieldCasesFromAMeanSpeed(FieldCase field, String fault, int strength) {
    assertThat(Rigs.faults(assessed(field.turbine(FieldCase.NO_SPEED, 7), fault + ":" + strength)))
        .containsExactly(fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DE:OUTER_RACE", "DE:INNER_RACE", "DE:ELEMENT", "DE:CAGE", "Fast:PINION"})
  void namesEachKindAloneWhetherQuietOrLoud(String fault) {
    assertThat(Rigs.faults(assessed(TURBINE, fault + ":-5"))).containsExactly(fault);
    assertThat(Rigs.faults(assessed(TURBINE, fault + ":15"))).containsExactly(fault);
  }

  @Test
  void namesTwoFaultsAtOnceWithATachometer() {
    Turbine turbine = Turbines.of(SMALL.replace(FieldCase.SPEED_CHANNEL, FieldCase.TACHOMETER));
    MonitorRig rig = Rigs.of(turbine);
    Result result = rig.assess(FieldCase.record(turbine, 0, "DE:outerRace:-5", "Fast:pinion:-5"));
    assertThat(result.plots())
        .extracting(Plot::name)
        .containsOnlyOnce("Drivetrain.DE.Envelope", "Drivetrain.Fast.Envelope");
    assertThat(Rigs.faults(rig)).containsExactly("DE:OUTER_RACE", "Fast:PINION");
    assertThat(rig.text("Drivetrain.DE.Reason")).contains("from the tachometer");
  }

  @Test
  void saysSoWhereTwoPartsShareAnOrder() {
    MonitorRig rig = assessed(withTwin("- {name: case, unit: g}"), "DE:outerRace:0");
    assertThat(Rigs.faults(rig)).containsExactly("DE:AMBIGUOUS", "NDE:AMBIGUOUS");
    assertThat(rig.text("Drivetrain.DE.Reason"))
        .startsWith("DE, outer race, or NDE, outer race (cannot tell which)");
  }

  @Test
  void tellsThemApartByTheirOwnSensors() {
    Turbine turbine =
        withTwin("- {name: de, unit: g, watches: DE}\n      - {name: nde, unit: g, watches: NDE}");
    MonitorRig rig = Rigs.of(turbine);
    Result result = rig.assess(FieldCase.record(turbine, 0, "DE:outerRace:10"));
    assertThat(Rigs.faults(rig)).containsExactly("DE:OUTER_RACE");
    assertThat(result.plots())
        .extracting(Plot::name)
        .contains("Drivetrain.DE.Envelope")
        .doesNotContain("Drivetrain.NDE.Envelope");
  }

  @Test
  void aGrowingFaultRaisesAnAlarmThatOutlastsARestartAndAStop() {
    MonitorRig rig = Rigs.of(TURBINE);
    List<Status> statuses = new ArrayList<>();
    for (int day = 0; day < 22; day++) {
      rig.assess(FieldCase.record(TURBINE, day, "DE:innerRace:-5@13+10"));
      statuses.add(rig.status("Drivetrain.DE.Status"));
      rig.restart();
    }
    assertThat(statuses.subList(0, 14)).containsOnly(Status.OK);
    assertThat(statuses.stream().distinct())
        .containsExactly(Status.OK, Status.WARNING, Status.ALARM);
    assertThat(rig.text("Drivetrain.DE.Reason"))
        .matches(
            "DE, inner race: seen in 6 of the last 6 recordings, rising for \\w+ days\\. Evidence: .*")
        .contains(". Inspect the part");
    assertThat(rig.text("Drivetrain.Fast.Reason")).endsWith("shows no fault.");
    assertThat(rig.status("Drivetrain.Fast.Status")).isEqualTo(Status.OK);

    Recording running = FieldCase.record(TURBINE, 22);
    rig.assess(Rigs.at(Rigs.with(running, running.signals().subList(0, 1)), 0));
    assertThat(rig.status("Drivetrain.DE.Status")).isEqualTo(Status.ALARM);
    assertThat(rig.status("Drivetrain.Fast.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Drivetrain.Fast.Reason")).contains("stopped");
    assertThat(rig.number("Drivetrain.DE.Index")).isNaN();
  }

  @Test
  void aRecordingTooShortForAPartLeavesThatPartUnknown() {
    MonitorRig rig = assessed(TURBINE);
    assertThat(rig.status("Drivetrain.DE.Status")).isEqualTo(Status.OK);
    assertThat(rig.status("Drivetrain.Slow.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Drivetrain.Slow.Reason"))
        .contains("4 s is too short for Slow, which needs 19.9 s");
  }

  @Test
  void anUnfitChannelIsLeftOut() {
    Turbine turbine =
        withTwin("- {name: de, unit: g, watches: DE}\n      - {name: nde, unit: g, watches: NDE}");
    MonitorRig rig =
        Rigs.of(turbine)
            .given(Screening.MONITOR, new Screening(true, "de clips", List.of("de")).toData());
    rig.assess(FieldCase.record(turbine, 0));
    assertThat(rig.status("Drivetrain.NDE.Status")).isEqualTo(Status.OK);
    assertThat(rig.status("Drivetrain.DE.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Drivetrain.DE.Reason")).contains("no fit channel");
  }

  @Test
  void plotsAreSmallAndMarkTheFault() {
    List<Plot> plots =
        Rigs.of(TURBINE).assess(FieldCase.record(TURBINE, 0, "DE:outerRace:0")).plots();
    assertThat(plots)
        .extracting(plot -> plot.name().replace("Drivetrain.", ""))
        .containsExactly(
            "Spectrum",
            "Envelope",
            "Cepstrum",
            "SpectralKurtosis",
            "Kurtogram",
            "Coherence",
            "DE.Envelope");
    assertThat(
            plots.stream()
                .flatMap(plot -> plot.layers().stream())
                .mapToInt(DrivetrainMonitorTest::size)
                .sum())
        .isLessThan(7500);
    List<Layer> envelope = plots.get(1).layers();
    Layer.Series line = (Layer.Series) envelope.get(0);
    Layer.Marks marks =
        (Layer.Marks)
            envelope.stream()
                .filter(layer -> layer.label().equals("DE outer race"))
                .findFirst()
                .orElseThrow();
    assertThat(line.x().get(line.y().indexOf(line.y().stream().max(Double::compare).orElseThrow())))
        .isCloseTo(marks.x().get(0), withinPercentage(2));
  }

  @Test
  void theFirstMeasurementThatWatchesAPartHasItsPlainTags() {
    Turbine turbine =
        Turbines.of(
            SMALL.replace(
                "measurements:",
                "measurements:\n  first: {kind: drivetrain, files: a, channels: [{name: a, watches: Fast}]}"));
    Plan.Run second =
        (Plan.Run) new DrivetrainMonitor().plan(turbine, turbine.measurements().get(1));
    assertThat(second.tags())
        .extracting(Tag::name)
        .contains(
            "Drivetrain.DE.Fault",
            "Drivetrain.gearbox.Fast.Fault",
            "Drivetrain.gearbox.Change.Status");
  }

  private static int size(Layer layer) {
    if (layer instanceof Layer.Grid grid) {
      return grid.x().size() * grid.y().size();
    }
    return layer instanceof Layer.Series series
        ? 2 * series.x().size()
        : ((Layer.Marks) layer).x().size();
  }
}
