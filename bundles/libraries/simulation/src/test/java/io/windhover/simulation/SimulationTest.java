package io.windhover.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {

  private static final Simulation SHORT = Simulations.with("seconds: 20");

  @Test
  void needsNothingButAMeasurement() {
    List<Recording> recordings = Simulation.of(Turbines.tower()).recordings(25);

    assertThat(recordings).hasSize(1);
    Recording recording = recordings.get(0);
    assertThat(recording.source()).isEqualTo("tower_20260102T010000Z.wav");
    assertThat(recording.signals()).hasSize(8);
    assertThat(recording.length()).isEqualTo(15_000);
    assertThat(Condition.values()).allMatch(each -> recording.conditions().get(each).isPresent());
  }

  @Property(seed = "1", tries = 10)
  void aRecordingDependsOnSeedAndIndexAlone(
      @ForAll long seed, @ForAll @IntRange(max = 1_000_000) int index) {
    Simulation used = SHORT.withSeed(seed);
    double[] next = Simulations.samples(used, index + 1, "n75");
    double[] fresh =
        Simulations.samples(Simulations.with("seconds: 20").withSeed(seed), index, "n75");

    assertThat(Simulations.samples(used, index, "n75")).isEqualTo(fresh);
    assertThat(next).isNotEqualTo(fresh);
    assertThat(Simulations.samples(used.withSeed(seed + 1), index, "n75")).isNotEqualTo(fresh);
  }

  @Test
  void aFaultBeginsWithItsRecordingAndChangesNothingElse() {
    Simulation damaged = SHORT.withFault("s3:20@100");

    assertThat(Simulations.samples(damaged, 98, "n75"))
        .isEqualTo(Simulations.samples(SHORT, 98, "n75"));
    assertThat(Simulations.samples(damaged, 99, "n75"))
        .isNotEqualTo(Simulations.samples(SHORT, 99, "n75"));
    assertThat(damaged.truth(99).conditions()).isEqualTo(SHORT.truth(99).conditions());
    assertThat(damaged.truth(99).losses()).containsEntry("S3", 20.0).containsEntry("S4", 0.0);
    assertThat(first(damaged.truth(99)) / first(SHORT.truth(99))).isBetween(0.97, 0.99);
  }

  @Test
  void faultsGrowAndCompound() {
    Simulation scoured =
        Simulations.with("faults: [{place: Foundation, loss: 50}]").withFault("Foundation:40@11+4");

    double[] losses =
        IntStream.range(9, 15)
            .mapToDouble(index -> scoured.truth(index).losses().get("Foundation"))
            .toArray();
    assertThat(losses).containsExactly(new double[] {50, 55, 60, 65, 70, 70}, within(1e-9));
  }

  @Test
  void theTowerMayDifferFromItsDescription() {
    String weather = "weather: {temperature: 20}";
    Simulation off =
        Simulations.with(
            weather + ", tower: {modulusFactor: 1.21, foundationFactor: 1.21, elements: 60}");

    assertThat(first(off.truth(0)) / first(Simulations.with(weather).truth(0)))
        .isCloseTo(1.1, within(1e-5));
  }

  @Test
  void coldStiffensAndWindDampsForeAft() {
    Truth warm = Simulations.with("weather: {temperature: 20, windSpeed: 5}").truth(0);
    Truth cold = Simulations.with("weather: {temperature: 0, windSpeed: 20}").truth(0);

    assertThat(first(cold) / first(warm) - 1).isCloseTo(20 * 3.3e-4, withinPercentage(15));
    assertThat(cold.mode(Plane.FORE_AFT, 1).damping())
        .isGreaterThan(1.3 * warm.mode(Plane.FORE_AFT, 1).damping());
    assertThat(cold.mode(Plane.SIDE_SIDE, 1).damping()).isBetween(1.0, 1.5);
    assertThat(first(cold) - cold.mode(Plane.SIDE_SIDE, 1).frequency()).isBetween(0.001, 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "S3, such as S3:20@100",
    "S3:-5@1, such as S3:20@100",
    "S3:20@99999999999, such as S3:20@100",
    "S11:20@1, 'use one of S1, S2'",
    "S3:100@1, at most 95 %",
    "S3:20@0, counted from 1"
  })
  void explainsAFaultThatItCannotRead(String spec, String advice) {
    assertThatThrownBy(() -> SHORT.withFault(spec))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(spec, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                           | {start: tomorrow}                | write it like 2026
          {}                                           | {interval: 60, seconds: 600}     | raise the interval
          {}                                           | {weather: {windSpeed: [12, 6]}}  | [lowest, highest]
          {}                                           | {faults: {place: S0, loss: 5}}   | use one of S1
          {rate: 25000}                                | {}                               | change its rate
          {kind: blades}                               | {}                               | of kind structure
          {channels: {name: a, height: 5}}             | {}                               | needs a height and an azimuth
          {channels: {name: a, height: 99, azimuth: 0}} | {}                              | from 0 to 87.6 m
          {channels: {name: a, unit: kNm}}             | {}                               | leave this channel out
          """)
  void explainsATurbineThatItCannotSimulate(String tower, String simulator, String advice) {
    Turbine turbine = Turbines.of("measurements: {tower: " + tower + "}\nsimulator: " + simulator);

    assertThatThrownBy(() -> Simulation.of(turbine))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("turbine.yaml:", advice);
  }

  private static double first(Truth truth) {
    return truth.mode(Plane.FORE_AFT, 1).frequency();
  }
}
