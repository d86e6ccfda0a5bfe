package io.windhover.monitor.loads;

import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The {@link Rating#SUMS} of each class of wind in turn. */
record Sums(double[] values) {

  static final Sums NONE = new Sums(new double[WindClass.COUNT * Rating.SUMS]);

  Sums plus(int windClass, double[] added) {
    double[] next = values.clone();
    for (int sum = 0; sum < Rating.SUMS; sum++) {
      next[windClass * Rating.SUMS + sum] += added[sum];
    }
    return new Sums(next);
  }

  /**
   * With each sum scaled from {@code before} to {@code after}. Where there was nothing to scale,
   * the new sum is spread over the measured time.
   */
  Sums reweighed(double[] before, double[] after, Exposure exposure) {
    double seconds = Math.max(Double.MIN_NORMAL, exposure.measuredSeconds());
    double[] next = new double[values.length];
    for (int at = 0; at < next.length; at++) {
      int sum = at % Rating.SUMS;
      double share =
          before[sum] > 0
              ? values[at] / before[sum]
              : exposure.measured()[at / Rating.SUMS] / seconds;
      next[at] = share * after[sum];
    }
    return new Sums(next);
  }

  /** One of the sums, by class of wind. */
  double[] byWind(int sum) {
    return IntStream.range(0, WindClass.COUNT)
        .mapToDouble(each -> values[each * Rating.SUMS + sum])
        .toArray();
  }

  double total(int sum) {
    return StatUtils.sum(byWind(sum));
  }
}
