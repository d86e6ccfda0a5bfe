package io.windhover.simulation;

import java.util.stream.IntStream;

/** A sum of harmonics, read from a table of one period since sines would cost too much. */
final class Waveform {

  /** Straight lines between so many points miss the tenth harmonic by under -70 dB. */
  private static final int POINTS = 2048;

  private static final double[] COSINE =
      IntStream.range(0, POINTS).mapToDouble(at -> Math.cos(2 * Math.PI * at / POINTS)).toArray();

  private final double order;
  private final double[] table = new double[POINTS + 1];

  /** Silence that repeats {@code order} times per unit of whatever {@link #at} is given. */
  Waveform(double order) {
    this.order = order;
  }

  /** Adds a harmonic, with its phase in turns from 0 to 1. */
  Waveform add(int harmonic, double amplitude, double phase) {
    int shift = (int) (phase * POINTS);
    for (int point = 0; point <= POINTS; point++) {
      table[point] += amplitude * COSINE[(harmonic * point + shift) % POINTS];
    }
    return this;
  }

  /** Its value at an angle or a time that is not negative. */
  double at(double where) {
    double position = where * order * POINTS;
    long whole = (long) position;
    int point = (int) (whole & (POINTS - 1));
    return table[point] + (position - (double) whole) * (table[point + 1] - table[point]);
  }
}
