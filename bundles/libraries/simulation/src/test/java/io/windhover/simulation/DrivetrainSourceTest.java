package io.windhover.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.settings.SettingsException;
import io.windhover.numerics.signal.Spectrum;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the simulated signals with plain spectra, against rates worked out by hand. */
class DrivetrainSourceTest {

  private static final int RATE = 4096;

  /** At 15 rpm the sun turns at 1.432 Hz, the generator at 5.478, and they mesh at 26 and 126. */
  private static final String TURBINE =
      """
      measurements:
        gearbox:
          kind: drivetrain
          rate: 4096
          channels:
            - {name: near, unit: g}
            - {name: far, unit: m/s2, watches: Fast}
            - {name: speed, unit: rpm, shaft: generator}
            - {name: tacho, unit: pulses, shaft: generator, pulsesPerTurn: 8}
      drivetrain:
        stages:
          - {name: Slow, planetary: {sun: 22, planet: 41, ring: 104, planets: 3}, output: sun}
          - {name: Fast, parallel: {wheel: 88, pinion: 23}, output: generator}
        bearings:
          - {name: DE, shaft: generator, elements: 9, elementDiameter: 7.94, pitchDiameter: 39.04}
      simulator:
        seconds: 32
        rotorSpeed: 15
        weather: {windSpeed: 12}
        drivetrain: {wander: 0, speedError: 0, knocks: 0}
      """;

  private static final Simulation STEADY = with("", "");

  private static Simulation with(String usual, String other) {
    return Simulation.of(Turbines.of(TURBINE.replace(usual, other)));
  }

  private static double[] samples(Simulation simulation, String channel) {
    return Simulations.samples(simulation, 0, channel);
  }

  private static double[] minus(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(at -> first[at] - second[at]).toArray();
  }

  private static double rms(double[] samples) {
    return Math.sqrt(StatUtils.sumSq(samples) / samples.length);
  }

  private static Spectrum spectrum(double[] samples) {
    return Spectrum.welch(samples, RATE, samples.length);
  }

  private static Spectrum envelope(double[] samples) {
    return spectrum(Arrays.stream(samples).map(value -> value * value).toArray());
  }

  private static double peak(Spectrum spectrum, double from, double to) {
    return IntStream.rangeClosed(
            (int) (from / spectrum.resolution()), (int) (to / spectrum.resolution()))
        .boxed()
        .max(Comparator.comparingDouble(bin -> spectrum.density()[bin]))
        .map(spectrum::frequency)
        .orElseThrow();
  }

  /** The power at a frequency in dB above the median of what lies within 2 Hz. */
  private static double prominence(Spectrum spectrum, double frequency) {
    int bin = (int) Math.round(frequency / spectrum.resolution());
    double floor = StatUtils.percentile(spectrum.density(), Math.max(0, bin - 64), 129, 50);
    return 10 * Math.log10(StatUtils.max(spectrum.density(), bin - 1, 3) / floor);
  }

  @ParameterizedTest
  @CsvSource({
    "DE:outerRace, 19.639, 0.02, 0",
    "DE:innerRace, 29.666, 0.02, 5.478",
    "DE:element,   25.821, 0.02, 2.182",
    "DE:cage,       2.182, 0.02, 0",
    "Slow:sun,      3.545, 0,    1.432",
    "Slow:planet,   1.268, 0,    0.25",
    "Slow:ring,     0.75,  0,    0",
    "Fast:wheel,    1.432, 0,    0",
    "Fast:pinion,   5.478, 0,    0"
  })
  void eachFaultStrikesAtItsRateWithItsStrength(
      String fault, double hertz, double slip, double sideband) {
    double[] healthy = samples(STEADY, "near");
    double[] ringing = minus(samples(STEADY.withFault(fault + ":-12"), "near"), healthy);
    Spectrum envelope = envelope(ringing);
    double found = peak(envelope, 0.75 * hertz, 1.25 * hertz);

    assertThat(20 * Math.log10(rms(ringing) / rms(healthy))).isCloseTo(-12, within(0.01));
    assertThat(found).isCloseTo(hertz, within(slip * hertz + envelope.resolution()));
    assertThat(prominence(envelope, found + sideband)).isGreaterThan(10);
  }

  @Test
  void aHealthyGearboxHasMeshesSidebandsAndPassingPlanets() {
    double[] healthy = samples(STEADY, "near");

    assertThat(new Double[] {5.478, 26.0, 26.75, 126.0, 131.478, 252.0})
        .allMatch(hertz -> prominence(spectrum(healthy), hertz) > 12);
    assertThat(prominence(envelope(healthy), 0.75)).isGreaterThan(15);
    assertThat(prominence(envelope(healthy), 29.666)).isLessThan(10);
  }

  @Test
  void speedPulsesAndMeshWanderTogether() {
    Recording recording = with("wander: 0", "wander: 3").recordings(0).get(0);
    double[] speed = recording.signal("speed").orElseThrow().samples();
    double[] tacho = recording.signal("tacho").orElseThrow().samples();
    double[] near = recording.signal("near").orElseThrow().samples();

    assertThat(StatUtils.mean(speed)).isCloseTo(5.478, withinPercentage(0.1));
    assertThat(Math.sqrt(StatUtils.variance(speed)) / 5.478).isCloseTo(0.03, within(0.001));
    for (int start = RATE; start < 31 * RATE; start += 5 * RATE) {
      double now = StatUtils.mean(speed, start, RATE);
      long pulses =
          IntStream.range(0, start).filter(at -> tacho[at] < 2.5 && tacho[at + 1] >= 2.5).count();
      Spectrum second = spectrum(Arrays.copyOfRange(near, start, start + RATE));
      assertThat((double) pulses).isCloseTo(8 * StatUtils.sum(speed, 0, start) / RATE, within(1.1));
      assertThat(peak(second, 112, 140)).isCloseTo(23 * now, within(1.0));
    }
  }

  @Test
  void loadDecidesTheLevelAndCalmStopsTheMachine() {
    Simulation calm = with("windSpeed: 12", "windSpeed: 2").withFault("DE:cage:20");
    double full = rms(samples(STEADY, "near"));

    assertThat(rms(samples(with("windSpeed: 12", "windSpeed: 5"), "near")) / full)
        .isBetween(0.2, 0.7);
    assertThat(rms(samples(calm, "near"))).isBetween(0.003, 0.006);
    assertThat(samples(calm, "speed")).containsOnly(0);
    assertThat(StatUtils.variance(samples(calm, "tacho"))).isLessThan(0.001);
    assertThat(calm.truth(0).conditions().get(Condition.ROTOR_SPEED)).hasValue(0);
  }

  @Test
  void knocksStandOutAndDistantDamageIsFaint() {
    double[] healthy = samples(STEADY, "far");
    double[] knocks = minus(samples(with("knocks: 0", "knocks: 5"), "far"), healthy);
    double[] distant = minus(samples(STEADY.withFault("Slow:sun:0"), "far"), healthy);

    assertThat(StatUtils.max(knocks) / rms(healthy)).isBetween(3.0, 16.0);
    assertThat(rms(distant) / rms(healthy)).isCloseTo(0.1, within(1e-3));
  }

  @Test
  void aGearboxLeavesTheTowerAsItWas() {
    Simulation both =
        Simulation.of(
            Turbines.of(
                """
                measurements: {tower: {}, gearbox: {kind: drivetrain, rate: 2000}}
                simulator: {seconds: 20, measurements: {gearbox: {seconds: 2}}}
                """));

    assertThat(samples(both.withFault("GeneratorDE:cage:0"), "n75"))
        .isEqualTo(samples(Simulations.with("seconds: 20"), "n75"));
    assertThat(both.recordings(0).get(1).length()).isEqualTo(4000);
  }

  @Test
  void aGrowingFaultIsWrittenWithItsTruth(@TempDir Path folder) throws IOException {
    TurbineFile turbine =
        Turbines.of(
            TURBINE.replace("seconds: 32", "seconds: 1")
                + "  faults: {part: DE, fault: innerRace, strength: -10, from: 2, over: 2}");
    Simulation simulation = Simulation.of(turbine);
    SimulationFolder.write(simulation, 3, folder, done -> {});

    assertThatNoException().isThrownBy(turbine::refuseUnknownKeys);
    assertThat(Files.readAllLines(folder.resolve("truth.csv")))
        .containsExactly(
            "time,recording,strength.DE.innerRace",
            "2026-01-01T00:00:00Z,1,",
            "2026-01-01T01:00:00Z,2,-16.02",
            "2026-01-01T02:00:00Z,3,-10.00");
    assertThat(simulation.describeFaults(0)).isEmpty();
    assertThat(simulation.describeFaults(1).get(0)).contains("DE inner race has been growing");
    assertThat(Simulations.samples(simulation, 2, "near"))
        .isEqualTo(Simulations.samples(Simulation.of(turbine), 2, "near"));
  }

  @ParameterizedTest
  @CsvSource({
    "DE:innerRace:loud, such as GeneratorDE:innerRace:-10@100",
    "NDE:cage:0, 'use one of Slow, Fast, DE'",
    "DE:sun:0, 'use one of outerRace, innerRace, element, cage'",
    "DE:cage:60, from -80 to 30 dB"
  })
  void explainsAFaultThatItCannotRead(String spec, String advice) {
    assertThatThrownBy(() -> STEADY.withFault(spec))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(spec, advice);
  }

  @ParameterizedTest
  @CsvSource({
    "unit: g, unit: mm/s, leave this channel out",
    "pulsesPerTurn: 8, pulsesPerTurn: 1024, samples per pulse",
    "rate: 4096, rate: 300, too low for every resonance",
    "rotorSpeed: 15, rotorSpeed: 1500, samples per pulse",
    "seconds: 32, seconds: 3000, simulator.measurements.gearbox.seconds",
    "watches: Fast, watches: Quick, 'use one of Slow, Fast, DE'"
  })
  void explainsATurbineThatItCannotSimulate(String right, String wrong, String advice) {
    assertThatThrownBy(() -> with(right, wrong))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("turbine.yaml:", advice);
  }
}
