package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.fatigue.Rainflow;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * The count at one place on the wall.
 *
 * @param sums the {@link Rating#SUMS} of each class of wind in turn, open half cycles included
 * @param residue of the rainflow count, in MPa as measured
 * @param level the mean stress of the last recording that had one
 */
record Tally(double[] sums, double[] residue, double level) {

  static Tally empty() {
    return new Tally(new double[WindClass.COUNT * Rating.SUMS], new double[0], 0);
  }

  static Tally from(Data data) {
    return new Tally(data.numbers("sums"), data.numbers("residue"), data.number("level"));
  }

  Data toData() {
    return Data.EMPTY.with("sums", sums).with("residue", residue).with("level", level);
  }

  /** Without a slow band the history has no mean, and the fall to zero would count as a cycle. */
  double[] history(Stress.Known stress, double azimuth) {
    double[] history = stress.along().apply(azimuth);
    return stress.slow() ? history : DoubleStream.of(history).map(each -> each + level).toArray();
  }

  Tally after(double[] history, Rating rating, int windClass) {
    double[] before = new double[Rating.SUMS];
    double[] after = new double[Rating.SUMS];
    Rainflow rainflow = new Rainflow(residue);
    rainflow.open(rating.into(before));
    rainflow.count(history, rating.into(after));
    rainflow.open(rating.into(after));
    double[] next = sums.clone();
    for (int sum = 0; sum < Rating.SUMS; sum++) {
      next[windClass * Rating.SUMS + sum] += after[sum] - before[sum];
    }
    double mean = StatUtils.mean(history);
    return new Tally(next, rainflow.residue(), Double.isNaN(mean) ? level : mean);
  }

  /** Its open half cycles stay in the sums, and what follows is a new history. */
  Tally closed() {
    return new Tally(sums, new double[0], 0);
  }

  /**
   * With each sum changed as that of the {@link CycleMatrix} has, so that the error of its bins
   * mostly cancels. Where there was nothing to scale, the new sum is spread over the measured time.
   */
  Tally reweighed(double[] before, double[] after, Exposure exposure) {
    double seconds = Math.max(Double.MIN_NORMAL, exposure.measuredSeconds());
    double[] next = new double[sums.length];
    for (int at = 0; at < next.length; at++) {
      int sum = at % Rating.SUMS;
      double share =
          before[sum] > 0
              ? sums[at] / before[sum]
              : exposure.measured()[at / Rating.SUMS] / seconds;
      next[at] = share * after[sum];
    }
    return new Tally(next, residue, level);
  }

  /** One of the {@link Rating#SUMS}, by class of wind. */
  double[] byWind(int sum) {
    return IntStream.range(0, WindClass.COUNT)
        .mapToDouble(each -> sums[each * Rating.SUMS + sum])
        .toArray();
  }

  double total(int sum) {
    return StatUtils.sum(byWind(sum));
  }

  double damage() {
    return total(Rating.DAMAGE);
  }
}
