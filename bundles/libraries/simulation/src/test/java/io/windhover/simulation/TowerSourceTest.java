package io.windhover.simulation;

import static io.windhover.simulation.Simulations.moment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.numerics.signal.Spectrum;
import io.windhover.testkit.Turbines;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the simulated signals with plain spectra, and holds them against their truth. */
class TowerSourceTest {

  /**
   * Wind from the north, so that the channels {@code n..} are fore-aft and {@code e..} sideways.
   */
  private static Simulation steady(double wind) {
    return Simulations.with("weather: {yaw: 0, temperature: 20, windSpeed: " + wind + "}");
  }

  private static Spectrum spectrum(Simulation simulation, String channel, int recordings) {
    double[] mean = new double[2049];
    for (int index = 0; index < recordings; index++) {
      double[] density =
          Spectrum.welch(Simulations.samples(simulation, index, channel), 25, 4096).density();
      Arrays.setAll(mean, bin -> mean[bin] + density[bin] / recordings);
    }
    return new Spectrum(25.0 / 4096, mean);
  }

  private static double power(Spectrum spectrum, double centre, double share) {
    return moment(spectrum, centre * (1 - share), centre * (1 + share), 0);
  }

  @ParameterizedTest
  @CsvSource({"FORE_AFT, 2, n50", "FORE_AFT, 3, n50", "SIDE_SIDE, 2, e50", "SIDE_SIDE, 3, e50"})
  void peaksHaveTheTrueFrequencyAndDamping(Plane plane, int order, String channel) {
    Simulation simulation = steady(15);
    Truth.Mode mode = simulation.truth(0).mode(plane, order);
    Spectrum spectrum = spectrum(simulation, channel, 10);
    double width = mode.damping() / 100;
    double from = mode.frequency() * (1 - 3 * width);
    double to = mode.frequency() * (1 + 3 * width);

    assertThat(moment(spectrum, from, to, 1) / moment(spectrum, from, to, 0))
        .isCloseTo(mode.frequency(), withinPercentage(0.3));
    // A resonance holds power in proportion to atan(k) within k times its damping of its centre.
    assertThat(power(spectrum, mode.frequency(), width) / moment(spectrum, from, to, 0))
        .isCloseTo(Math.atan(1) / Math.atan(3), within(0.06));
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 12, 24})
  void aHealthyTowerStaysWellUnderTheWarningLevels(double wind) {
    for (Signal signal : steady(wind).recordings(0).get(0).signals()) {
      Spectrum spectrum = Spectrum.welch(signal.samples(), 25, 4096);

      assertThat(Math.sqrt(moment(spectrum, 0.1, 10, 0))).isBetween(0.002, 0.15);
      assertThat(Math.sqrt(moment(spectrum, 0.1, 10, -2)) / (2 * Math.PI)).isLessThan(0.04);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 9})
  void theRotorAddsLinesAtMultiplesOfItsSpeed(int order) {
    Spectrum spectrum = spectrum(steady(13), "n100", 3);
    double line = order * 12.1 / 60;

    assertThat(power(spectrum, line, 0.02)).isGreaterThan(3 * power(spectrum, line * 1.06, 0.02));
  }

  @Test
  void thePlanesTurnWithTheNacelle() {
    Simulation north = Simulations.with("noise: 0, seconds: 20, weather: {yaw: 0}");
    Simulation turned = Simulations.with("noise: 0, seconds: 20, weather: {yaw: 30}");
    double[] foreAft = Simulations.samples(north, 0, "n100");
    double[] sideways = Simulations.samples(north, 0, "e100");
    double[] east = new double[foreAft.length];
    Arrays.setAll(east, index -> foreAft[index] / 2 + sideways[index] * Math.sqrt(0.75));

    assertThat(Simulations.samples(turned, 0, "e100")).containsExactly(east, within(1e-7));
  }

  /** At 4 Hz the second modes, the third and the 12P line would fold to 1.9, 0.7 and 1.58 Hz. */
  @Test
  void aSlowRecorderSeesNoAliases() {
    Turbine turbine =
        Turbines.of(
            """
            measurements: {tower: {rate: 4}}
            simulator: {seconds: 3600, weather: {yaw: 0, temperature: 20, windSpeed: 15}}
            """);
    Spectrum slow = Spectrum.welch(Simulations.samples(Simulation.of(turbine), 0, "n50"), 4, 1024);
    Spectrum fast = spectrum(steady(15), "n50", 6);

    for (double frequency : new double[] {0.32, 0.75, 1.0, 1.56}) {
      assertThat(power(slow, frequency, 0.07) / power(fast, frequency, 0.07)).isBetween(0.5, 2.0);
    }
    assertThat(moment(slow, 1.7, 2, 0)).isLessThan(moment(fast, 1.7, 2, 0));
  }

  @Test
  void velocityIsTheIntegralOfAccelerationAndAClampedFootShowsOnlyNoise() {
    Turbine turbine =
        Turbines.of(
            """
            measurements:
              tower:
                rate: 200
                channels:
                  - {name: a, unit: g, height: 60, azimuth: 10}
                  - {name: v, unit: mm/s, height: 60, azimuth: 10}
                  - {name: foot, height: 0, azimuth: 10}
            simulator: {seconds: 20, noise: 1e-7}
            """);
    Simulation simulation = Simulation.of(turbine);
    double[] a = Simulations.samples(simulation, 0, "a");
    double[] v = Simulations.samples(simulation, 0, "v");
    double[] error = new double[a.length - 2];
    // Simpson's rule over two steps.
    Arrays.setAll(error, at -> (v[at + 2] - v[at]) * 100 - (a[at] + 4 * a[at + 1] + a[at + 2]) / 6);

    assertThat(rms(error)).isLessThan(0.02 * rms(a));
    assertThat(rms(Simulations.samples(simulation, 0, "foot")))
        .isCloseTo(1e-7, withinPercentage(5));
  }

  @Test
  void noiseHasTheDensityAskedFor() {
    Grid grid = new Grid(25, 15_000);
    double[] density = new double[grid.lines()];
    Arrays.fill(density, 2);

    assertThat(rms(grid.values(grid.noise(density, 3, new Seed(1).random()))))
        .isCloseTo(3 * Math.sqrt(2 * 12.5), withinPercentage(2));
  }

  private static double rms(double[] samples) {
    return Math.sqrt(Arrays.stream(samples).map(each -> each * each).average().orElseThrow());
  }
}
