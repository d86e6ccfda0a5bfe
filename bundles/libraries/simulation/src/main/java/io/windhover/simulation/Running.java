package io.windhover.simulation;

import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.PlanetaryStage;
import io.windhover.mechanics.drivetrain.Shaft;
import io.windhover.mechanics.drivetrain.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * How a healthy drivetrain shakes its housing at one sensor, in m/s². It holds what detectors
 * mistake for damage: lines with sidebands, and noise that swells with meshes, planets and blades.
 */
final class Running {

  private static final int SHAFT_HARMONICS = 8;
  private static final int MESH_HARMONICS = 6;

  /** The amplitude of a first harmonic far above {@link #CORNER} at full load. */
  private static final double SHAFT_LEVEL = 2;

  private static final double MESH_LEVEL = 1.5;

  /** Below this frequency in Hz, lines are alike in velocity and so ever weaker in acceleration. */
  private static final double CORNER = 400;

  /** Of the noise at rated speed, in (m/s²)² per Hz. */
  private static final double NOISE_DENSITY = 2e-5;

  /** The share of the meshes' amplitude that is left without load. */
  private static final double IDLE = 0.3;

  /** The loudness changes with the speed by this power, within a recording as between them. */
  private static final double SPEED_EXPONENT = 1.5;

  /** A mesh, what runout and planets do to its amplitude, and what it does to the noise's. */
  private record Mesh(Waveform tone, Waveform input, Waveform output, Waveform friction) {}

  private final Rotation rotation;
  private final List<Waveform> shafts = new ArrayList<>();
  private final List<Mesh> meshes = new ArrayList<>();
  private final Waveform blades;
  private final Waveform rub;

  /**
   * Draws the lines from {@code build}, so that they are the same in every recording.
   *
   * @param nearness the share of a stage's vibration that reaches this sensor
   */
  Running(Drivetrain drivetrain, Rotation rotation, ToDoubleFunction<Stage> nearness, Seed build) {
    this.rotation = rotation;
    double fastest = 1;
    for (Shaft shaft : drivetrain.shafts()) {
      SplittableRandom random = build.split("shafts").split(shaft.name()).random();
      shafts.add(lines(shaft.order(), SHAFT_HARMONICS, SHAFT_LEVEL, random));
      fastest = Math.max(fastest, shaft.order());
    }
    for (Stage stage : drivetrain.stages()) {
      meshes.add(mesh(stage, nearness.applyAsDouble(stage), build.split(stage.name()).random()));
    }
    SplittableRandom random = build.random();
    blades = new Waveform(3).add(1, 0.08, random.nextDouble()).add(2, 0.03, random.nextDouble());
    rub = new Waveform(fastest).add(1, 0.06, random.nextDouble()).add(2, 0.03, random.nextDouble());
  }

  /**
   * The excitation at each sample of the rotation.
   *
   * @param ratedSpeed in Hz
   * @param torque as a share of rated
   */
  double[] excitation(double ratedSpeed, double torque, SplittableRandom random) {
    double mean = rotation.meanSpeed();
    double loudness = Math.pow(mean / ratedSpeed, SPEED_EXPONENT) * scatter(random, 0.04);
    double load = (IDLE + (1 - IDLE) * torque) * scatter(random, 0.06);
    double noise = Math.sqrt(NOISE_DENSITY * rotation.rate() / 2 * (0.6 + 0.4 * torque));
    double[] excitation = new double[rotation.length()];
    for (int index = 0; index < excitation.length; index++) {
      double angle = rotation.angle(index);
      double tones = 0;
      double swell = 1 + rub.at(angle);
      for (Mesh mesh : meshes) {
        double input = mesh.input.at(angle);
        tones += mesh.tone.at(angle) * (1 + input + mesh.output.at(angle));
        swell += mesh.friction.at(angle) + 0.3 * input;
      }
      double sum = (load * tones + noise * swell * random.nextGaussian()) * (1 + blades.at(angle));
      for (Waveform shaft : shafts) {
        sum += shaft.at(angle);
      }
      excitation[index] =
          sum * loudness * (1 + SPEED_EXPONENT * (rotation.speed(index) / mean - 1));
    }
    return excitation;
  }

  private Mesh mesh(Stage stage, double nearness, SplittableRandom random) {
    Waveform input = runout(stage.input(), random);
    if (stage instanceof PlanetaryStage planetary) {
      double phase = random.nextDouble();
      double[] passing = {0.5, 0.15, 0.04};
      for (int harmonic = 1; harmonic <= passing.length; harmonic++) {
        input.add(
            harmonic * planetary.planets(), nearness * passing[harmonic - 1], harmonic * phase % 1);
      }
    }
    Waveform output = runout(stage.output(), random);
    Waveform friction =
        new Waveform(stage.meshOrder())
            .add(1, 0.15 * nearness, random.nextDouble())
            .add(2, 0.06 * nearness, random.nextDouble());
    Waveform tone = lines(stage.meshOrder(), MESH_HARMONICS, MESH_LEVEL * nearness, random);
    return new Mesh(tone, input, output, friction);
  }

  /** No gear is quite round or centred, so every healthy mesh has a few sidebands. */
  private static Waveform runout(Shaft shaft, SplittableRandom random) {
    return new Waveform(shaft.order())
        .add(1, random.nextDouble(0.05, 0.2), random.nextDouble())
        .add(2, random.nextDouble(0.02, 0.08), random.nextDouble());
  }

  private Waveform lines(double order, int harmonics, double level, SplittableRandom random) {
    Waveform lines = new Waveform(order);
    double highest = Housing.HIGHEST * rotation.rate() / rotation.topSpeed();
    for (int harmonic = 1; harmonic <= harmonics && harmonic * order < highest; harmonic++) {
      double frequency = harmonic * order * rotation.meanSpeed();
      double amplitude = level / Math.pow(harmonic, 1.3) * frequency / (frequency + CORNER);
      lines.add(harmonic, amplitude * scatter(random, 0.4), random.nextDouble());
    }
    return lines;
  }

  /** A log-normal factor about 1. */
  static double scatter(SplittableRandom random, double deviation) {
    return Math.exp(deviation * random.nextGaussian());
  }
}
