package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Where one channel rests, and how much that varies while it is well; in its SI unit.
 *
 * @param count the recordings that it was learned from
 * @param squares the sum of their means' squared deviations
 * @param wanderSquares the sum of their squared wanders
 * @param logRms the sum of the logarithms of their vibrations' RMS
 * @param recent the means of the last recordings, well or not, the latest last
 */
record Zero(
    long count,
    double level,
    double squares,
    double wanderSquares,
    double logRms,
    List<Double> recent) {

  private static final Zero NONE = new Zero(0, 0, 0, 0, 0, List.of());

  private static final int FEWEST = 5;
  private static final int RECENT = 8;

  /** After learning, the level follows the seasons with a memory of so many recordings. */
  private static final double MEMORY = 500;

  /** The squared correlation with time over which the means form a ramp. A step reaches 0.76. */
  private static final double STRAIGHT = 0.85;

  static Zero in(Data zeros, String channel) {
    if (!zeros.has(channel)) {
      return NONE;
    }
    Data data = zeros.data(channel);
    return new Zero(
        data.count("count"),
        data.number("level"),
        data.number("squares"),
        data.number("wanderSquares"),
        data.number("logRms"),
        DoubleStream.of(data.numbers("recent")).boxed().toList());
  }

  Data toData() {
    return Data.EMPTY
        .with("count", count)
        .with("level", level)
        .with("squares", squares)
        .with("wanderSquares", wanderSquares)
        .with("logRms", logRms)
        .with("recent", recent.stream().mapToDouble(Double::doubleValue).toArray());
  }

  Zero noting(Trend trend) {
    List<Double> next =
        Stream.concat(
                recent.stream().skip(recent.size() == RECENT ? 1 : 0), Stream.of(trend.mean()))
            .toList();
    return new Zero(count, level, squares, wanderSquares, logRms, next);
  }

  /** By Welford's update. */
  Zero learning(Trend trend) {
    double next = level + (trend.mean() - level) / (count + 1);
    return new Zero(
        count + 1,
        next,
        squares + (trend.mean() - level) * (trend.mean() - next),
        wanderSquares + trend.wander() * trend.wander(),
        logRms + Math.log(trend.rms() + Float.MIN_NORMAL),
        recent);
  }

  Zero following(Trend trend) {
    return new Zero(
        count, level + (trend.mean() - level) / MEMORY, squares, wanderSquares, logRms, recent);
  }

  boolean isLearned() {
    return count >= FEWEST;
  }

  double scatter() {
    return Math.sqrt(squares / (count - 1));
  }

  double usualWander() {
    return Math.sqrt(wanderSquares / count);
  }

  double usualRms() {
    return Math.exp(logRms / count);
  }

  /** Whether the recent means run away evenly. */
  boolean isRamping() {
    SimpleRegression line = new SimpleRegression();
    for (int at = 0; at < recent.size(); at++) {
      line.addData(at, recent.get(at));
    }
    return recent.size() == RECENT && line.getRSquare() > STRAIGHT;
  }
}
