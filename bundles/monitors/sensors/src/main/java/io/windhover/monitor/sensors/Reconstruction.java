package io.windhover.monitor.sensors;

import io.windhover.numerics.redundancy.KalmanFilter;
import io.windhover.numerics.redundancy.MissingData;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the untrusted channels should have read, by a Kalman filter on the trusted ones. */
final class Reconstruction {

  /** Samples in which the filter settles. */
  static final int RUN_IN = 32;

  private static final int MAX_SAMPLES = 16_384;

  /** The share of each trusted channel's variance that is not believed. */
  private static final double NOISE = 0.002;

  /** From this correlation on, two signals are the same but for a factor. */
  private static final double ALIKE = 0.7;

  /** A swap leaves at most this share of a channel's variance unlike its partner's estimate. */
  private static final double SWAP_RESIDUAL = 0.7;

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

  /** The channel among those that carries this one's signal, and whose signal this one carries. */
  Optional<Finding> swap(String channel, Collection<String> others) {
    return others.stream()
        .filter(other -> !other.equals(channel) && areCrossed(channel, other))
        .min(Comparator.comparingDouble(other -> match(channel, other).residual()))
        .map(
            other ->
                new Finding(Fault.SWAPPED, "carries the signal of " + other + ", and the reverse"));
  }

  /** The channel's fault, if it is its estimate times a factor. */
  Optional<Finding> rescaling(String channel) {
    return Math.abs(match(channel, channel).correlation()) >= ALIKE
        ? Optional.of(scaled(channel))
        : Optional.empty();
  }

  Finding scaled(String channel) {
    return new Finding(
        factor(channel) < 0 ? Fault.POLARITY : Fault.GAIN,
        String.format(
            Locale.ROOT, "reads %.3g times what the other channels imply", factor(channel)));
  }

  double factor(String channel) {
    return match(channel, channel).factor();
  }

  private boolean areCrossed(String first, String second) {
    MissingData.Match one = match(first, second);
    MissingData.Match other = match(second, first);
    double straight = match(first, first).residual() + match(second, second).residual();
    return Stream.of(one, other).allMatch(each -> each.residual() < SWAP_RESIDUAL * each.measured())
        && 2 * (one.residual() + other.residual()) < straight;
  }

  private MissingData.Match match(String measured, String estimated) {
    return MissingData.Match.of(observation.vibration(measured), estimate(estimated), RUN_IN);
  }
}
