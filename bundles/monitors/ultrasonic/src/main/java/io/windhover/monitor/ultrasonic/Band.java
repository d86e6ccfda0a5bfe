package io.windhover.monitor.ultrasonic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A third of an octave: the bins from {@code from} up to but without {@code to}.
 *
 * @param centre in Hz
 */
record Band(double centre, int from, int to) {

  /** Fewer values give no correlation worth the name. */
  static final int MIN_BINS = 16;

  /** The bands, ten to a decade and one at 1 kHz, that have enough of so many bins. */
  static List<Band> within(double resolution, int bins) {
    List<Band> bands = new ArrayList<>();
    int first = (int) Math.floor(10 * Math.log10(resolution * MIN_BINS));
    for (int number = first; edge(number, resolution) < bins; number++) {
      int from = edge(number, resolution);
      int to = Math.min(bins, edge(number + 1, resolution));
      if (to - from >= MIN_BINS) {
        bands.add(new Band(Math.pow(10, number / 10.0), from, to));
      }
    }
    return bands;
  }

  /** Those of its values that are known. */
  double[] of(double[] values) {
    return Arrays.stream(values, from, to).filter(Double::isFinite).toArray();
  }

  /**
   * One minus the correlation of a pattern with a stretched reference: 0 if they are alike but for
   * gain and offset, and 1 if they have nothing in common.
   *
   * @param stretch the logarithm of the factor by which the reference's frequencies are raised
   */
  double change(double[] pattern, double[] reference, double stretch) {
    double factor = Math.exp(-stretch);
    int count = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumYy = 0;
    double sumXy = 0;
    for (int bin = from; bin < to; bin++) {
      double x = pattern[bin];
      double y = between(reference, bin * factor);
      if (!Double.isNaN(x + y)) {
        count++;
        sumX += x;
        sumY += y;
        sumXx += x * x;
        sumYy += y * y;
        sumXy += x * y;
      }
    }
    double spread = (count * sumXx - sumX * sumX) * (count * sumYy - sumY * sumY);
    return count >= MIN_BINS / 2 && spread > 0
        ? Math.max(0, 1 - (count * sumXy - sumX * sumY) / Math.sqrt(spread))
        : 1;
  }

  /** A value between the bins, by a Catmull-Rom spline; NaN near the ends. */
  static double between(double[] values, double position) {
    int at = (int) position;
    if (at < 1 || at + 2 >= values.length) {
      return Double.NaN;
    }
    double t = position - at;
    double a = values[at - 1];
    double b = values[at];
    double c = values[at + 1];
    double d = values[at + 2];
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }

  private static int edge(int number, double resolution) {
    return (int) Math.ceil(Math.pow(10, (number - 0.5) / 10) / resolution);
  }
}
