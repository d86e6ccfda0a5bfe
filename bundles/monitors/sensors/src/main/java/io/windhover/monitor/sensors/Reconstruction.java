package io.windhover.monitor.sensors;

import io.windhover.numerics.redundancy.KalmanFilter;
import io.windhover.numerics.redundancy.MissingData;
import java.util.List;
import java.util.stream.IntStream;

/** What the untrusted channels should have read, by a Kalman filter on the trusted ones. */
final class Reconstruction {

  /** Samples in which the filter settles. */
  static final int RUN_IN = 32;

  private static final int MAX_SAMPLES = 16_384;

  /** The share of each trusted channel's variance that is not believed. */
  private static final double NOISE = 0.002;

  private final Observation observation;
  private final List<String> names;
  private final double[][] estimates;

  /** {@code trusted} are one or more of the pool's channels, and were observed. */
  Reconstruction(Observation observation, Pool pool, List<String> trusted) {
    this.observation = observation;
    names = pool.channels();
    Matrices lagged = pool.lagged();
    KalmanFilter filter =
        new KalmanFilter(
            IntStream.range(0, lagged.count()).mapToObj(lagged::get).toArray(double[][][]::new),
            trusted.stream().mapToInt(names::indexOf).toArray(),
            NOISE);
    double[][] channels =
        names.stream()
            .map(name -> trusted.contains(name) ? observation.vibration(name) : new double[0])
            .toArray(double[][]::new);
    estimates =
        filter.estimate(
            channels, Math.min(MAX_SAMPLES, observation.vibration(trusted.get(0)).length));
  }

  /** Without a mean; not a copy. */
  double[] estimate(String channel) {
    return estimates[names.indexOf(channel)];
  }

  /** Of an observed channel with its estimate. */
  MissingData.Match match(String channel) {
    return MissingData.Match.of(observation.vibration(channel), estimate(channel), RUN_IN);
  }
}
