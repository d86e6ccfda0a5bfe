package io.windhover.monitor.nodes;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * The modes that bend a column alike, such as the first fore-aft and the first side-side mode.
 *
 * @param frequency their healthy mean, in Hz
 * @param healthy their mean profile while learning
 * @param count how many went into that
 * @param squares for each {@link ShapeIndex} by its key, the sum of their squared differences
 * @param recent a moving mean of the profile since learning
 * @param misses recordings since one was last found
 */
record Family(
    double frequency, double[] healthy, long count, Data squares, double[] recent, long misses) {

  /** A member is this near in frequency, as a share, and its profile has this MAC. */
  private static final double TOLERANCE = 0.15;

  private static final double ALIKE = 0.9;

  /** The weight of the latest profile in the moving mean. */
  private static final double LATEST = 0.1;

  /** A family is heard if it was learned from so many, and has not been missed so often. */
  private static final int ENOUGH = 10;

  private static final int STALE = 10;

  /** Sensors keep their gain no better than this, however steady the profiles were. */
  private static final double GAIN_ERROR = 0.002;

  static Family of(double frequency, double[] profile) {
    return new Family(frequency, profile, 1, Data.EMPTY, profile, 0);
  }

  static Family from(Data data) {
    return new Family(
        data.number("frequency"),
        data.numbers("healthy"),
        data.count("count"),
        data.data("squares"),
        data.numbers("recent"),
        data.count("misses"));
  }

  Data toData() {
    return Data.EMPTY
        .with("frequency", frequency)
        .with("healthy", healthy)
        .with("count", count)
        .with("squares", squares)
        .with("recent", recent)
        .with("misses", misses);
  }

  boolean admits(double hertz, double[] profile) {
    return Math.abs(hertz / frequency - 1) < TOLERANCE
        && Math.pow(Vectors.dot(profile, healthy), 2) > ALIKE;
  }

  boolean isHeard() {
    return count >= ENOUGH && misses < STALE;
  }

  Family aged() {
    return new Family(frequency, healthy, count, squares, recent, Math.min(STALE, misses + 1));
  }

  /** With one more healthy member. */
  Family learning(double hertz, double[] profile, double[] heights) {
    double weight = 1.0 / (double) (count + 1);
    Data sums = squares;
    for (ShapeIndex index : ShapeIndex.values()) {
      double added = meanSquare(differences(index, aligned(profile), heights));
      sums = sums.with(index.key(), squares(index) + (1 - weight) * added);
    }
    double[] mean = blend(healthy, profile, weight);
    return new Family(frequency + weight * (hertz - frequency), mean, count + 1, sums, mean, 0);
  }

  /** With a member found after learning. */
  Family watching(double[] profile) {
    return new Family(frequency, healthy, count, squares, blend(recent, profile, LATEST), 0);
  }

  /**
   * For each place, the recent change in healthy deviations of a single member. All places share
   * one deviation, or the steadiest would always be blamed.
   */
  double[] deviations(ShapeIndex index, double[] heights) {
    double[] jittered = healthy.clone();
    Arrays.setAll(jittered, at -> healthy[at] * (at % 2 == 0 ? 1 + GAIN_ERROR : 1 - GAIN_ERROR));
    double deviation =
        Math.sqrt(
            squares(index) / (double) (count - 1)
                + meanSquare(differences(index, jittered, heights)));
    return Arrays.stream(differences(index, recent, heights))
        .map(difference -> deviation > 0 ? index.evidence(difference) / deviation : 0)
        .toArray();
  }

  private double squares(ShapeIndex index) {
    return squares.has(index.key()) ? squares.number(index.key()) : 0;
  }

  private double[] differences(ShapeIndex index, double[] profile, double[] heights) {
    double[] before = index.of(healthy, heights);
    double[] values = index.of(profile, heights);
    Arrays.setAll(values, at -> index.difference(before[at], values[at]));
    return values;
  }

  private double[] aligned(double[] profile) {
    double sign = Math.signum(Vectors.dot(profile, healthy));
    return Arrays.stream(profile).map(value -> sign * value).toArray();
  }

  private double[] blend(double[] mean, double[] profile, double weight) {
    double[] blend = Arrays.stream(mean).map(value -> (1 - weight) * value).toArray();
    Vectors.addTo(blend, weight, aligned(profile));
    double norm = Math.sqrt(Vectors.dot(blend, blend));
    return Arrays.stream(blend).map(value -> value / norm).toArray();
  }

  private static double meanSquare(double[] values) {
    return StatUtils.sumSq(values) / values.length;
  }
}
