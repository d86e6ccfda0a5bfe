package io.windhover.formats.time;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts rows in the order of their times. */
public final class TimeOrder {
  private TimeOrder() {}

  /** The rows' numbers from the earliest on; those of one time keep their order. */
  public static int[] of(double[] times) {
    if (neverFalls(times)) {
      return IntStream.range(0, times.length).toArray();
    }
    double[] sorted = times.clone();
    Arrays.sort(sorted);
    int[] taken = new int[times.length];
    int[] order = new int[times.length];
    for (int row = 0; row < times.length; row++) {
      int place = firstPlace(sorted, times[row]);
      order[place + taken[place]++] = row;
    }
    return order;
  }

  public static boolean neverFalls(double[] values) {
    return IntStream.range(1, values.length).allMatch(index -> values[index] >= values[index - 1]);
  }

  /** The median of the steps above zero, from a sample of them; zero if there is none. */
  public static double usualStep(double[] times) {
    int stride = 1 + times.length / 1009;
    double[] steps =
        IntStream.iterate(1, row -> row < times.length, row -> row + stride)
            .mapToDouble(row -> times[row] - times[row - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  private static int firstPlace(double[] sorted, double time) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
