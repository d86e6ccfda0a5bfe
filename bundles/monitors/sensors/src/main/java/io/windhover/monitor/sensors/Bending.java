package io.windhover.monitor.sensors;

import io.windhover.api.turbine.Measurement;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Heavy damage near the lowest sensors, scour above all, changes their share of every mode alike,
 * and so looks like a gain. But it does so in both directions at that height.
 */
final class Bending {

  /** The range of the logarithm of such a gain. A softer foot lets the lowest sensors move more. */
  private static final double LEAST = -0.22;

  private static final double MOST = 0.7;

  /** The other direction shows at least this share of it. */
  private static final double ALIKE = 1.0 / 3;

  /** As a share of the height. */
  private static final double SAME_HEIGHT = 0.02;

  private Bending() {}

  /** Whether another channel at its height shows the same; without heights, any other. */
  static boolean explains(
      String name, Map<String, Agreement.Score> scores, Measurement measurement) {
    Agreement.Score own = Objects.requireNonNull(scores.get(name));
    if (own.logGain() == 0 || own.logGain() < LEAST || own.logGain() > MOST) {
      return false;
    }
    return scores.entrySet().stream()
        .filter(
            other -> !other.getKey().equals(name) && mayBeLevel(name, other.getKey(), measurement))
        .anyMatch(other -> other.getValue().logGain() / own.logGain() > ALIKE);
  }

  private static boolean mayBeLevel(String first, String second, Measurement measurement) {
    double[] heights =
        Stream.of(first, second)
            .flatMap(name -> measurement.channel(name).stream())
            .flatMapToDouble(channel -> channel.height().stream())
            .toArray();
    return heights.length < 2
        || Math.abs(heights[0] - heights[1]) <= SAME_HEIGHT * Math.max(heights[0], heights[1]);
  }
}
