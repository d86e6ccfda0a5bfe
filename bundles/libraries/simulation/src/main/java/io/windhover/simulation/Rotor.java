package io.windhover.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A three-bladed rotor whose speed wanders slowly about its mean. */
final class Rotor {

  /** The standard deviation of the speed, as a share of its mean. */
  private static final double WANDER = 0.008;

  /** Each swing of the speed fits so often into a recording, which keeps the mean exact. */
  private static final int[] SWINGS = {2, 5, 11};

  /** Imbalance acts once per turn, and passing blades at multiples of three, ever more weakly. */
  private static final int[] ORDERS = {1, 3, 6, 9, 12, 15};

  private static final double[] AMPLITUDES = {0.3, 1, 0.4, 0.2, 0.08, 0.04};

  /** No line is made above this share of the rate, where its wandering could alias. */
  private static final double HIGHEST = 0.45;

  private final Grid grid;
  private final double turnsPerSecond;
  private final double[] cosine;
  private final double[] sine;

  Rotor(Grid grid, double rpm, Seed seed) {
    this.grid = grid;
    turnsPerSecond = rpm / 60;
    SplittableRandom random = seed.random();
    double start = random.nextDouble(2 * Math.PI);
    double[] phases = random.doubles(SWINGS.length, 0, 2 * Math.PI).toArray();
    double depth = WANDER * Math.sqrt(2.0 / SWINGS.length);
    double slowest = 2 * Math.PI * grid.rate() / grid.samples();
    cosine = new double[grid.length()];
    sine = new double[grid.length()];
    for (int index = 0; index < grid.length(); index++) {
      double time = grid.time(index);
      double lead = 0;
      for (int swing = 0; swing < SWINGS.length; swing++) {
        double pace = slowest * SWINGS[swing];
        lead += depth / pace * Math.sin(pace * time + phases[swing]);
      }
      double angle = start + 2 * Math.PI * turnsPerSecond * (time + lead);
      cosine[index] = Math.cos(angle);
      sine[index] = Math.sin(angle);
    }
  }

  /**
   * The spectrum of a load that repeats with each turn.
   *
   * @param amplitude of its line at three times the rotor's speed
   * @param phase of every line, in radians
   */
  double[] periodicLoad(double amplitude, double phase) {
    double[] load = new double[grid.length()];
    double startReal = amplitude * Math.cos(phase);
    double startImaginary = amplitude * Math.sin(phase);
    long lines =
        Arrays.stream(ORDERS)
            .filter(order -> turnsPerSecond > 0 && order * turnsPerSecond < HIGHEST * grid.rate())
            .count();
    for (int index = 0; index < load.length; index++) {
      double real = startReal;
      double imaginary = startImaginary;
      int order = 0;
      for (int line = 0; line < lines; line++) {
        for (; order < ORDERS[line]; order++) {
          double turned = real * cosine[index] - imaginary * sine[index];
          imaginary = real * sine[index] + imaginary * cosine[index];
          real = turned;
        }
        load[index] += AMPLITUDES[line] * real;
      }
    }
    return grid.spectrum(load);
  }
}
