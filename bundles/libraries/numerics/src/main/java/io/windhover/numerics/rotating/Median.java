package io.windhover.numerics.rotating;

/**
 * The median by quickselect. Noise floors take thousands of medians of noise, where a processor
 * cannot predict the library's comparisons; so here no branch depends on one.
 */
final class Median {

  private Median() {}

  /** Of at least one value. It reorders them. */
  static double of(double[] values) {
    int middle = values.length / 2;
    select(values, middle);
    if (values.length % 2 == 1) {
      return values[middle];
    }
    double lower = values[0];
    for (int index = 1; index < middle; index++) {
      lower = values[index] > lower ? values[index] : lower;
    }
    return lower + (values[middle] - lower) / 2;
  }

  /** Puts the value of that rank in its place, with none larger before it. */
  private static void select(double[] values, int rank) {
    int from = 0;
    int to = values.length;
    while (to - from > 1) {
      double pivot = middleOf(values[from], values[(from + to) / 2], values[to - 1]);
      int border = partition(values, from, to, pivot);
      if (border == from) {
        // The pivot is the least, so set its equals aside. Only infinity and NaN have none.
        border = partition(values, from, to, Math.nextUp(pivot));
        if (rank < border || border == from) {
          return;
        }
      }
      if (rank < border) {
        to = border;
      } else {
        from = border;
      }
    }
  }

  /** Moves the values under a limit to the front, and tells where the others begin. */
  private static int partition(double[] values, int from, int to, double limit) {
    int border = from;
    for (int index = from; index < to; index++) {
      double value = values[index];
      values[index] = values[border];
      values[border] = value;
      border += value < limit ? 1 : 0;
    }
    return border;
  }

  private static double middleOf(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
