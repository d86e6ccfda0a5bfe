package io.windhover.monitor.sensors;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Order statistics that a few odd values do not move. */
final class Ranks {

  private Ranks() {}

  /** The greatest value that at least that share of them reaches; zero if there are none. */
  static double reachedBy(double share, DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int rank = Math.max(1, (int) Math.ceil(share * sorted.length - 1e-9));
    return sorted.length == 0 ? 0 : sorted[sorted.length - rank];
  }

  /**
   * What the channels other than one have in common: the most that more than a quarter of them
   * reach. One direction of a tower sets it, and a second faulty sensor among eight does not.
   */
  static double amongOthers(int channels, int except, IntToDoubleFunction value) {
    return reachedBy(
        0.26, IntStream.range(0, channels).filter(other -> other != except).mapToDouble(value));
  }
}
