package io.windhover.monitor.rotor;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Moments at equal steps of the rotor's angle, over whole turns. Whatever repeats with each turn is
 * then removed or measured exactly, however the speed varies.
 */
final class Turns {

  /** Moments in each turn. */
  static final int POINTS = 48;

  static final int LEAST = 4;

  /** Samples in a turn at the least. */
  private static final int COARSEST = 8;

  /** Where each moment lies in a series of the running stretch. */
  private final double[] positions;

  private final double[] seconds;

  /** Leaves out the first {@code settling} seconds. */
  Turns(Running running, double rate, double settling) throws Obstacle {
    double[] speed = running.speed();
    if (2 * Math.PI * rate / Arrays.stream(speed).average().orElseThrow() < COARSEST) {
      throw Obstacle.lasting("it has fewer than " + COARSEST + " samples a turn; raise the rate");
    }
    DoubleStream.Builder found = DoubleStream.builder();
    double due = 0;
    for (int at = (int) (settling * rate); at + 1 < speed.length; at++) {
      double passed = (speed[at] + speed[at + 1]) / 2 / rate * POINTS / (2 * Math.PI);
      for (; due < passed; due++) {
        found.add(at + due / passed);
      }
      due -= passed;
    }
    double[] all = found.build().toArray();
    if (all.length < LEAST * POINTS) {
      throw Obstacle.passing("the rotor runs for fewer than " + LEAST + " turns in it");
    }
    positions = Arrays.copyOf(all, all.length / POINTS * POINTS);
    seconds = Arrays.stream(positions).map(at -> (running.from() + at) / rate).toArray();
  }

  /** Of each moment, from the start of the recording. */
  double[] seconds() {
    return seconds.clone();
  }

  /** A series of the running stretch, at these moments. */
  double[] sample(double[] series) {
    return Arrays.stream(positions)
        .map(
            at -> {
              int before = Math.min((int) at, series.length - 2);
              return series[before] + (at - before) * (series[before + 1] - series[before]);
            })
        .toArray();
  }

  /** At each moment the mean over the turn that ends there; in the first turn, that turn's. */
  static double[] meanOverTurn(double[] values) {
    double[] means = new double[values.length];
    Arrays.fill(means, 0, POINTS, Arrays.stream(values, 0, POINTS).sum() / POINTS);
    for (int at = POINTS; at < values.length; at++) {
      means[at] = means[at - 1] + (values[at] - values[at - POINTS]) / POINTS;
    }
    return means;
  }
}
