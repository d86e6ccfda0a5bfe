package io.windhover.monitor.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.numerics.modal.Method;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModesMonitorTest {
  private final MonitorRig rig = Rigs.byDefault();

  @Property(seed = "1", tries = 25)
  void whiteNoiseHasNoModes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 20) int channels,
      @ForAll @IntRange(min = 26, max = 600) int seconds) {
    MonitorRig fresh = Rigs.byDefault();
    fresh.assess(new Synthetic(seed, channels, 10, seconds).noise(1).recording());
    assertThat(fresh.number("Modes.Count")).isZero();
  }

  @ParameterizedTest
  @CsvSource({"50, 600, 0.3, 9", "1000, 30, 12, 310"})
  void findsModesAtAnyRateWithNoSetting(double rate, double seconds, double low, double high) {
    Synthetic system = new Synthetic(1, 3, rate, seconds);
    system.mode(low, 2, 0.2, 0.6, 1).mode(high, 0.1, 1, 0.5, -0.8).noise(0.2);

    assertThat(Rigs.frequencies(rig, system.recording())).hasSize(2);
    assertThat(rig.number("Modes.1.FrequencyScatter")).isLessThan(0.01 * low);
    assertThat(rig.number("Modes.1.Frequency"))
        .isCloseTo(low, within(3 * rig.number("Modes.1.FrequencyScatter")));
    assertThat(rig.number("Modes.1.Damping"))
        .isCloseTo(2, within(3 * rig.number("Modes.1.DampingScatter")));
    assertThat(rig.number("Modes.2.Frequency")).isCloseTo(high, withinPercentage(0.1));
    assertThat(rig.number("Modes.2.Damping")).isBetween(0.05, 0.15);
    assertThat(rig.number("Modes.2.Shape.c3")).isCloseTo(-0.8, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"0, NaN", "0, 8.4", "0.02, NaN", "0.02, 8.4"})
  void aHarmonicBesideAModeIsNeverTakenForIt(double wander, double rpm) {
    Conditions conditions = Conditions.NONE.with(Condition.ROTOR_SPEED, rpm);
    for (int seed = 0; seed < 3; seed++) {
      Synthetic tower = new Synthetic(seed, 2, 4, 600).mode(1.5, 1, 1, -0.5).noise(0.1);
      tower.line(0.42, wander, 0.5, 1).line(0.84, wander, 0.2, 0.3);
      boolean excited = seed < 2;
      if (excited) {
        tower.mode(0.4, 1, 0.5, 1);
      }
      rig.assess(tower.recording().withConditions(conditions));
      assertThat(rig.number("Modes.Count")).isEqualTo(excited ? 2 : 1);
      assertThat(Rigs.near(new double[] {rig.number("Modes.1.Frequency")}, 0.4, 0.015))
          .isEqualTo(excited ? 1 : 0);
    }
  }

  @Test
  void modesInWholeRatiosAreNoHarmonics() {
    Synthetic string = new Synthetic(1, 3, 10, 600);
    string.mode(1, 0.1, 0.7, 1, 0.7).mode(2, 0.1, 1, 0, -1).mode(3, 0.1, 0.7, -1, 0.7).noise(0.1);

    assertThat(Rigs.frequencies(rig, string.recording()))
        .containsExactly(new double[] {1, 2, 3}, within(0.005));
  }

  @Test
  void followsASimulatedTowerThroughWeatherAndDamage() {
    Turbine turbine = Turbines.of(TrackingStudy.TURBINE);
    Simulation simulation = Simulation.of(turbine).withFault("S2:40@13");
    List<TrackingStudy.Score> scores = new TrackingStudy(turbine, simulation, 16, true).scores();

    assertThat(scores).hasSize(8).extracting(TrackingStudy.Score::mode).doesNotHaveDuplicates();
    // A mode is unknown while a rotor line lies on it.
    assertThat(scores).allMatch(score -> score.found() > 0.5 && score.worst() < 3);
  }

  @Test
  void mixesQuantitiesAndLeavesOutChannelsThatShowNothing() {
    List<Signal> good = twoModes().signals();
    Recording mixed =
        recording(
            good.get(0),
            Signal.of("strain", Quantity.STRAIN, 6000, t -> 1e-3 + 1e-6 * good.get(1).sample(t)),
            Signal.of("flat", Quantity.ACCELERATION, 6000, t -> 0.1),
            Signal.of("gap", Quantity.ACCELERATION, 6000, t -> t == 9 ? Double.NaN : t % 7),
            Signal.of("unfit", Quantity.ACCELERATION, 6000, t -> t % 5));
    rig.given(Screening.MONITOR, new Screening(true, "fit", List.of("unfit")).toData());

    assertThat(Rigs.frequencies(rig, mixed)).containsExactly(new double[] {0.5, 2}, within(0.01));
    assertThat(rig.readings().keySet())
        .filteredOn(name -> name.startsWith("Modes.1.Shape"))
        .containsExactly("Modes.1.Shape.c1", "Modes.1.Shape.strain");
  }

  @Test
  void aChannelThatDropsOutIsUnknownAndTheNumbersStay() {
    rig.assess(twoModes());
    rig.given(Screening.MONITOR, new Screening(true, "fit", List.of("c1")).toData());

    assertThat(Rigs.frequencies(rig, twoModes()))
        .containsExactly(new double[] {0.5, 2}, within(0.01));
    assertThat(rig.number("Modes.1.Shape.c1")).isNaN();
  }

  @Test
  void aSkippedRecordingLeavesEverythingAsItIs() {
    rig.given(Screening.MONITOR, new Screening(false, "yawing", List.of()).toData());
    Result result = rig.assess(twoModes());

    assertThat(result.readings()).isEmpty();
    assertThat(result.shared()).isEmpty();
    assertThat(rig.state().names()).doesNotContain("numbered");
  }

  @Test
  void saysWhyARecordingIsTooShort() {
    rig.assess(twoModes());
    rig.assess(new Synthetic(1, 1, 50, 1).noise(1).recording());

    assertThat(rig.text("Modes.Reason"))
        .isEqualTo("the recording is too short: it lasts 1.00 s, and modes need at least 5.12 s");
    assertThat(rig.number("Modes.1.Frequency")).isNaN();
    assertThat(rig.number("Modes.Count")).isNaN();
  }

  @ParameterizedTest
  @EnumSource
  void degenerateSignalsHaveNoModes(Method method) {
    List<IntToDoubleFunction> signals =
        List.of(t -> t, t -> t % 2, t -> t == 0 ? 1 : 0, t -> t < 99 ? 0 : 1e30, t -> Math.sin(t));
    for (IntToDoubleFunction signal : signals) {
      for (int length : new int[] {256, 4500}) {
        Signal one = Signal.of("a", Quantity.UNSPECIFIED, length, signal);
        Signal same = Signal.of("b", Quantity.UNSPECIFIED, length, signal);
        assertThat(Rigs.frequencies(Rigs.with(method), recording(one, same))).isEmpty();
      }
    }
  }

  @Test
  void aLargeRecordingIsDecimatedFirst() {
    Synthetic fast = new Synthetic(1, 2, 2000, 510).mode(3, 1, 1, 1).mode(700, 1, 1, -1).noise(0.1);

    assertThat(Rigs.frequencies(rig, fast.recording()))
        .containsExactly(new double[] {3}, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"maxFrequency: 1, 0.5", "minFrequency: 1, 2"})
  void theBandCanBeNarrowed(String setting, double remaining) {
    assertThat(Rigs.frequencies(Rigs.with(setting), twoModes()))
        .containsExactly(new double[] {remaining}, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"method: guess", "maxFrequency: 0", "minFrequency: 3, maxFrequency: 2"})
  void refusesWrongSettings(String setting) {
    assertThatExceptionOfType(SettingsException.class).isThrownBy(() -> Rigs.with(setting));
  }

  @Test
  void skipsADrivetrain() {
    Turbine turbine = Turbines.of("measurements: {gearbox: {kind: drivetrain}}");
    assertThat(new ModesMonitor().plan(turbine, turbine.measurements().get(0)))
        .isInstanceOf(Plan.Skip.class);
  }

  @Test
  void givesTheSameResultEachTimeWithSmallPlots() {
    Result first = rig.assess(twoModes());
    Result again = Rigs.byDefault().assess(twoModes());

    assertThat(again.readings()).isEqualTo(first.readings());
    assertThat(again.state()).isEqualTo(first.state());
    assertThat(first.plots())
        .extracting(Plot::name)
        .containsExactly("Modes.Stabilisation", "Modes.Shapes");
    assertThat(first.plots().get(0).layers().subList(0, 3))
        .allSatisfy(layer -> assertThat(((Layer.Series) layer).x()).hasSizeBetween(10, 1000));
  }

  private static Recording twoModes() {
    return new Synthetic(1, 2, 10, 600)
        .mode(0.5, 1, 0.6, 1)
        .mode(2, 1, 1, -0.7)
        .noise(0.1)
        .recording();
  }

  private static Recording recording(Signal... signals) {
    return new Recording("tower", "test", Instant.EPOCH, 10, List.of(signals), Conditions.NONE);
  }
}
