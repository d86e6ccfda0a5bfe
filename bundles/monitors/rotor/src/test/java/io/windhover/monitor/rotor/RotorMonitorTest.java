package io.windhover.monitor.rotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RotorMonitorTest {

  private static final int LEARNING = 10;
  private static final Turbine TURBINE = turbine(LEARNING, "windSpeed: 15, temperature: -2");
  private static final Simulation SIMULATION = Simulation.of(TURBINE);
  private static final List<Recording> HEALTHY = recordings(SIMULATION, 0, LEARNING + 4);

  @Test
  void healthyRotorLearnsAndIsThenOk() {
    MonitorRig rig = new MonitorRig(new RotorMonitor(), TURBINE);
    for (int index = 0; index < HEALTHY.size(); index++) {
      rig.assess(HEALTHY.get(index));
      assertThat(statuses(rig)).containsOnly(index < LEARNING ? Status.LEARNING : Status.OK);
    }
    assertThat(rig.text("Rotor.Blade1.Fault")).isEqualTo("NONE");
    assertThat(rig.number("Rotor.WindSpeed")).isCloseTo(15, withinPercentage(20));
    assertThat(rig.assess(HEALTHY.get(0)).plots())
        .extracting(Plot::name)
        .containsExactlyInAnyOrder(
            "Rotor.Wind", "Rotor.Deflection", "Rotor.Pitch", "Rotor.Sag", "Rotor.Bend");

    rig.relearn();
    rig.assess(HEALTHY.get(0));
    assertThat(rig.text("Rotor.Blade1.Reason")).startsWith("Learning: 1 of 10");
  }

  @ParameterizedTest
  @CsvSource({
    "Blade2:ice:6, NONE ICE NONE",
    "Blade3:stiffness:25, NONE NONE STIFFNESS",
    "Blades:ice:8, ICE ICE ICE"
  })
  void changeIsNamedOnItsBladeAcrossARestart(String fault, String named) {
    MonitorRig rig = taught();
    List<Recording> faulty = recordings(SIMULATION.withFault(fault), LEARNING, 4);
    for (int at = 0; at < 12; at++) {
      rig.assess(faulty.get(at % faulty.size()));
    }
    rig.restart();
    rig.assess(Rotors.with(faulty.get(0), "rotorSpeed", rpm -> 0));

    assertThat(faults(rig)).isEqualTo(named);
    assertThat(statuses(rig)).contains(Status.ALARM);
  }

  @Test
  void stuckDriveIsNamedWithinHalfAMinuteAndClearsOnceItIsFree() {
    MonitorRig rig = taught();
    Recording stuck = Rotors.recording(SIMULATION.withFault("Blade2:pitch:50@11"), LEARNING);

    rig.assess(HEALTHY.get(LEARNING));
    rig.assess(stuck);

    assertThat(faults(rig)).isEqualTo("NONE PITCH NONE");
    assertThat(Rotors.secondOfPitchFault(rig, 2, stuck)).isBetween(50L, 80L);
    HEALTHY.subList(0, 5).forEach(rig::assess);
    assertThat(rig.status("Rotor.Blade2.Status")).isEqualTo(Status.ALARM);
    rig.assess(HEALTHY.get(5));
    assertThat(statuses(rig)).containsOnly(Status.OK);
  }

  @ParameterizedTest
  @CsvSource({"0.01", "0.6", "1.5", "-1"})
  void sensorOfWrongGainIsNoStuckDrive(double gain) {
    MonitorRig rig = taught();

    rig.assess(Rotors.with(HEALTHY.get(LEARNING), "flap1", metres -> gain * metres));

    assertThat(statuses(rig)).first().isEqualTo(Status.UNKNOWN);
    assertThat(statuses(rig)).noneMatch(Status::isAlarming);
    assertThat(rig.text("Rotor.Blade1.Reason")).contains("check its sensors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"edge1", "edge1 edge2", "edge1 edge2 edge3", "flap1 flap2", "flap1 flap2 flap3"})
  void sensorsThatHoldOnlyNoiseAreNamedAtOnceAndNoBladeIsBlamed(String dead) {
    MonitorRig rig = taught();
    SplittableRandom random = new SplittableRandom(1);
    rig.assess(HEALTHY.get(LEARNING));

    rig.assess(
        Rotors.with(HEALTHY.get(LEARNING + 1), dead, metres -> 0.01 * random.nextGaussian()));

    assertThat(statuses(rig)).containsOnly(Status.UNKNOWN);
    assertThat(rig.text("Rotor.Blade3.Reason")).contains("of blade 1", "check its sensors");
  }

  @Test
  void twoSensorsThatFadeDoNotMakeTheThirdBladeHeavy() {
    MonitorRig rig = taught();

    for (Recording recording : HEALTHY) {
      rig.assess(Rotors.with(recording, "edge1 edge2", metres -> 0.85 * metres));
      assertThat(statuses(rig)).noneMatch(Status::isAlarming);
    }

    assertThat(statuses(rig)).containsOnly(Status.UNKNOWN);
  }

  @Test
  void thawAfterLearningInHardFrostIsNoIce() {
    MonitorRig rig = taught(turbine(LEARNING, "windSpeed: 15, temperature: -35"));

    for (Recording recording : HEALTHY) {
      rig.assess(recording);
      assertThat(statuses(rig)).containsOnly(Status.OK);
    }
  }

  @Test
  void zeroThatShiftsALittleIsNoPitchFaultOnASlowRotor() {
    Turbine calm = turbine(LEARNING, "windSpeed: 4.5");
    MonitorRig rig = taught(calm);

    rig.assess(
        Rotors.with(
            Rotors.recording(Simulation.of(calm), LEARNING), "flap3", metres -> metres + 0.2));

    assertThat(statuses(rig)).containsOnly(Status.OK);
  }

  @Test
  void pitchAlarmEndsAlsoWhereOnlyTheMeanPitchIsKnown() {
    MonitorRig rig = taught();
    rig.assess(Rotors.recording(SIMULATION.withFault("Blade2:pitch:50@11"), LEARNING));
    assertThat(rig.text("Rotor.Blade2.Fault")).isEqualTo("PITCH");

    HEALTHY.subList(0, 6).forEach(each -> rig.assess(Rotors.without(each, "pitch")));

    assertThat(statuses(rig)).containsOnly(Status.OK);
  }

  @Test
  void learningWaitsForARotorThatWasParkedThroughout() {
    MonitorRig rig = new MonitorRig(new RotorMonitor(), TURBINE);
    HEALTHY.forEach(each -> rig.assess(Rotors.with(each, "rotorSpeed", rpm -> 0)));
    assertThat(statuses(rig)).containsOnly(Status.LEARNING);

    HEALTHY.forEach(rig::assess);

    assertThat(statuses(rig)).containsOnly(Status.OK);
  }

  @Test
  void longerLearningInTheFileDoesNotReopenOneThatIsOver() {
    MonitorRig rig = taught();
    rig.assess(HEALTHY.get(LEARNING));

    rig.restart(turbine(2 * LEARNING, "windSpeed: 15"));
    rig.assess(HEALTHY.get(LEARNING + 1));

    assertThat(statuses(rig)).containsOnly(Status.OK);
  }

  @Test
  void editedScaleIsNoChangeOfTheBlade() {
    MonitorRig rig = taught();

    rig.restart(
        Turbines.of(
            "measurements: {rotor: {kind: blades, channels: [{name: edge1, scale: 1.03}]}}\nlearning: {recordings: 10}"));
    rig.assess(Rotors.with(HEALTHY.get(LEARNING), "edge1", metres -> 1.03 * metres));

    assertThat(rig.status("Rotor.Blade1.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Rotor.Blade1.Reason")).contains("scales");
  }

  @Test
  void loneBladeSaysWhatCannotBeSeenOnIt() {
    MonitorRig rig = new MonitorRig(new RotorMonitor(), TURBINE);
    List<Recording> lone =
        HEALTHY.stream().map(each -> Rotors.without(each, "flap2 flap3 edge2 edge3")).toList();

    lone.forEach(rig::assess);
    assertThat(rig.status("Rotor.Blade1.Status")).isEqualTo(Status.OK);
    assertThat(rig.text("Rotor.Blade1.Reason")).startsWith("No lasting sign of ice on all blades");

    lone.forEach(each -> rig.assess(each.withConditions(Conditions.NONE)));
    assertThat(rig.status("Rotor.Blade1.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Rotor.Blade1.Reason")).contains("temperature");
  }

  @Test
  void zeroThatWasOffFromTheStartIsLearned() {
    MonitorRig rig = new MonitorRig(new RotorMonitor(), TURBINE);
    for (Recording recording : HEALTHY) {
      rig.assess(Rotors.with(recording, "flap3", metres -> metres - 1.5));
      assertThat(statuses(rig)).noneMatch(Status::isAlarming);
    }
    assertThat(statuses(rig)).containsOnly(Status.OK);
  }

  @Test
  void standstillLetsOkStandForAWhileButAnUnfitChannelDoesNot() {
    MonitorRig rig = taught();
    rig.assess(HEALTHY.get(LEARNING));
    Recording parked = Rotors.with(HEALTHY.get(0), "pitch", degrees -> 90);
    IntStream.range(0, 72).forEach(unused -> rig.assess(parked));
    assertThat(statuses(rig)).containsOnly(Status.OK);
    rig.assess(parked);
    assertThat(statuses(rig)).containsOnly(Status.UNKNOWN);

    rig.assess(HEALTHY.get(LEARNING));
    rig.given(Screening.MONITOR, new Screening(true, "", List.of("edge2")).toData());
    rig.assess(HEALTHY.get(LEARNING));
    assertThat(statuses(rig)).containsOnly(Status.UNKNOWN);
    assertThat(rig.text("Rotor.Blade2.Reason")).contains("channel edge2 is unfit");
    assertThat(rig.number("Rotor.Blade2.PitchIndex")).isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({"rotorSpeed, no channel rotorSpeed", "edge1, not those that were learned"})
  void lackingChannelIsNamed(String lacking, String words) {
    MonitorRig rig = taught();

    rig.assess(Rotors.without(HEALTHY.get(0), lacking));

    assertThat(statuses(rig)).containsOnly(Status.UNKNOWN);
    assertThat(rig.text("Rotor.Blade1.Reason")).contains(words);
  }

  @Property(tries = 12, seed = "1")
  void noValuesOrLengthMakeItFail(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Recording whole = HEALTHY.get(0);
    int length = 1 + (int) (Math.pow(random.nextDouble(), 0.5) * (whole.length() - 1));
    List<Signal> signals = new ArrayList<>();
    for (Signal signal : whole.signals()) {
      double gain = new double[] {1, 1, 1, 1, 1, 0, -1, 1e-9, 1e20}[random.nextInt(9)];
      signals.add(
          Signal.of(signal.name(), signal.quantity(), length, at -> gain * signal.sample(at)));
    }
    MonitorRig rig = new MonitorRig(new RotorMonitor(), TURBINE);

    rig.assess(Rotors.with(whole, signals));

    assertThat(statuses(rig)).doesNotContain(Status.OK);
    assertThat(rig.text("Rotor.Blade1.Reason")).isNotBlank().doesNotContain("NaN");
  }

  @Test
  void plansSayWhatIsLackingOrWrong() {
    assertThat(plan("kind: structure")).isInstanceOf(Plan.Skip.class);
    assertThat(plan("kind: blades, channels: [{name: root1}]").toString()).contains("flap1");
    assertThatThrownBy(() -> plan("kind: blades, channels: [{name: flap1, unit: g}]"))
        .hasMessageContainingAll("turbine.yaml:1", "like m");
    assertThatThrownBy(() -> plan("kind: blades, channels: [{name: flap1_80}]"))
        .hasMessageContaining("rotor.radius");
  }

  private static Plan plan(String keys) {
    Turbine turbine = Turbines.of("measurements: {rotor: {" + keys + "}}");
    return new RotorMonitor().plan(turbine, turbine.measurements().get(0));
  }

  private static Turbine turbine(int learning, String weather) {
    return Rotors.turbine(Rotors.TIPS, 5, learning, "seconds: 130, weather: {" + weather + "}");
  }

  private static MonitorRig taught(Turbine turbine) {
    MonitorRig rig = new MonitorRig(new RotorMonitor(), turbine);
    recordings(Simulation.of(turbine), 0, LEARNING).forEach(rig::assess);
    return rig;
  }

  private static MonitorRig taught() {
    MonitorRig rig = new MonitorRig(new RotorMonitor(), TURBINE);
    HEALTHY.subList(0, LEARNING).forEach(rig::assess);
    return rig;
  }

  private static List<Recording> recordings(Simulation simulation, int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(index -> Rotors.recording(simulation, index))
        .toList();
  }

  private static List<Status> statuses(MonitorRig rig) {
    return Stream.of(1, 2, 3).map(blade -> rig.status("Rotor.Blade" + blade + ".Status")).toList();
  }

  private static String faults(MonitorRig rig) {
    return Stream.of(1, 2, 3)
        .map(blade -> rig.text("Rotor.Blade" + blade + ".Fault"))
        .collect(Collectors.joining(" "));
  }
}
