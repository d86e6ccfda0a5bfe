package io.windhover.simulation;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Measurement;
import io.windhover.numerics.linear.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The motion and strain of the tower at its sensors. Each mode answers the loads through its exact
 * frequency response, so no time step bends a frequency or adds damping, and nothing aliases.
 */
final class TowerSource implements Source {

  private static final double DEFAULT_RATE = 25;

  /** Of all channels of one recording together. */
  private static final int MAX_SAMPLES = 5_000_000;

  /** The recorder's filter is flat up to this share of the rate, and shut at half the rate. */
  private static final double PASSBAND = 0.42;

  private final Measurement measurement;
  private final SimulatedTower tower;
  private final List<TowerSensor> sensors;
  private final Grid grid;
  private final double noise;

  /** {@code noise} is each motion sensor's own, as an RMS in its SI unit. */
  TowerSource(Measurement measurement, SimulatedTower tower, double seconds, double noise) {
    this.measurement = measurement;
    this.tower = tower;
    this.noise = noise;
    sensors = TowerSensor.of(measurement, tower.description());
    double rate = measurement.rate().orElse(DEFAULT_RATE);
    grid =
        new Grid(rate, Source.samples(measurement, rate * seconds, MAX_SAMPLES / sensors.size()));
  }

  @Override
  public Measurement measurement() {
    return measurement;
  }

  @Override
  public List<String> channels() {
    return sensors.stream().map(TowerSensor::name).toList();
  }

  @Override
  public double rate() {
    return grid.rate();
  }

  @Override
  public List<Signal> signals(Scene scene) {
    Seed seed = scene.seed().split(measurement.name());
    WindLoads wind = new WindLoads(grid, tower, scene);
    double[][] spectra =
        Stream.generate(grid::silence).limit(sensors.size()).toArray(double[][]::new);
    double[] means = new double[spectra.length];
    for (Plane plane : Plane.values()) {
      List<WindLoads.Load> loads = wind.in(plane, seed.split(plane.name()).random());
      for (SimulatedTower.DampedMode mode : tower.modes(plane, scene)) {
        double[] acceleration = acceleration(mode, loads);
        double steady =
            wind.steady(plane, mode.shape()) / Math.pow(2 * Math.PI * mode.shape().frequency(), 2);
        for (int index = 0; index < spectra.length; index++) {
          TowerSensor sensor = sensors.get(index);
          double seen =
              plane.seenAlong(sensor.azimuth(), scene.point().yaw())
                  * sensor.reads(mode.shape(), tower.description(), tower.modulus(scene));
          Vectors.addTo(spectra[index], seen, acceleration);
          means[index] += sensor.integrations() == 2 ? seen * steady : 0;
        }
      }
    }
    return IntStream.range(0, spectra.length)
        .mapToObj(
            index -> sense(sensors.get(index), spectra[index], means[index], seed.split("noise")))
        .toList();
  }

  /** The spectrum of a mode's acceleration: its force times -r² / (1 - r² + 2iζr). */
  private double[] acceleration(SimulatedTower.DampedMode mode, List<WindLoads.Load> loads) {
    double[] spectrum = grid.silence();
    for (WindLoads.Load load : loads) {
      Vectors.addTo(spectrum, load.work().applyAsDouble(mode.shape()), load.spectrum());
    }
    double step = grid.frequency(1) / mode.shape().frequency();
    for (int line = 0; line < grid.lines(); line++) {
      double ratio = line * step;
      double real = 1 - ratio * ratio;
      double imaginary = 2 * mode.damping() * ratio;
      double gain = ratio * ratio / (real * real + imaginary * imaginary);
      multiply(spectrum, line, -gain * real, gain * imaginary);
    }
    return spectrum;
  }

  private Signal sense(TowerSensor sensor, double[] spectrum, double mean, Seed seed) {
    int integrations = sensor.integrations();
    for (int line = 1; line < grid.lines(); line++) {
      double beyond = ((double) line / grid.length() - PASSBAND) / (0.5 - PASSBAND);
      if (beyond > 0) {
        multiply(spectrum, line, 0.5 + 0.5 * Math.cos(Math.PI * beyond), 0);
      }
      for (int pass = 0; pass < integrations; pass++) {
        multiply(spectrum, line, 0, -1 / (2 * Math.PI * grid.frequency(line)));
      }
    }
    double[] motion = grid.values(spectrum);
    SplittableRandom random = seed.split(sensor.name()).random();
    double own = noise * sensor.noiseFactor(tower.description());
    return Signal.of(
        sensor.name(),
        sensor.quantity(),
        grid.samples(),
        index -> mean + motion[index] + own * random.nextGaussian());
  }

  private static void multiply(double[] spectrum, int line, double real, double imaginary) {
    double before = spectrum[2 * line];
    spectrum[2 * line] = before * real - spectrum[2 * line + 1] * imaginary;
    spectrum[2 * line + 1] = before * imaginary + spectrum[2 * line + 1] * real;
  }
}
