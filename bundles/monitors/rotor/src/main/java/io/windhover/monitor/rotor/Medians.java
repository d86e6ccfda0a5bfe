package io.windhover.monitor.rotor;

import java.util.Arrays;

/** Medians of what is known. */
final class Medians {

  private Medians() {}

  /** Of the values that are not NaN; NaN if there are none. */
  static double of(double... values) {
    double[] known = values.clone();
    Arrays.sort(known);
    int count = known.length;
    while (count > 0 && Double.isNaN(known[count - 1])) {
      count--;
    }
    return count == 0 ? Double.NaN : (known[(count - 1) / 2] + known[count / 2]) / 2;
  }
}
