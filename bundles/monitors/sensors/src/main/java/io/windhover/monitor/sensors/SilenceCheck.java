package io.windhover.monitor.sensors;

import io.windhover.api.turbine.Measurement;
import io.windhover.numerics.redundancy.MissingData;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Finds channels that hold nothing but their own noise: beside channels that vibrate, they have no
 * resonance and no information in common with them.
 */
final class SilenceCheck {

  /** The greatest spectral density of a band over the median one, in white noise. */
  private static final double WHITE = 3;

  /** The same, in a channel that clearly vibrates. */
  private static final double RESONANT = 100;

  /** A channel shares nothing with the others if they leave this much of every band unexplained. */
  private static final double UNRELATED = 0.35;

  /** Where they explain all but this share of it, they do see the same motion. */
  private static final double RELATED = 0.02;

  /** A silent channel has so many times less power than the others imply. */
  private static final double MISSED = 30;

  /** Under this share of the highest sensor's height, a tower hardly moves. */
  private static final double FOOT = 0.1;

  private final Observation observation;
  private final List<String> names;
  private final double[][] unexplained;
  private final double[] peaks;

  SilenceCheck(Observation observation, List<String> channels) {
    this.observation = observation;
    names = channels;
    unexplained = observation.unexplained(channels);
    peaks = channels.stream().mapToDouble(this::peak).toArray();
  }

  /** Those whose noise is white, which needs no learning. */
  List<String> white(Measurement measurement) {
    if (2 * IntStream.range(0, names.size()).filter(this::vibrates).count() < names.size()) {
      return List.of();
    }
    return unrelated()
        .filter(channel -> peaks[channel] < WHITE)
        .mapToObj(names::get)
        .filter(name -> !isAtFoot(name, measurement))
        .toList();
  }

  /** Those that hold far less than the others imply, in a band where these did explain them. */
  List<String> fallenSilent(Healthy healthy) {
    List<MissingData> estimates = healthy.only(names).estimates(Agreement.RIDGE);
    Matrices now = observation.bands().only(names);
    return unrelated()
        .filter(
            channel ->
                IntStream.range(0, estimates.size())
                    .anyMatch(band -> isMissed(estimates.get(band), channel, now.get(band))))
        .mapToObj(names::get)
        .toList();
  }

  private static boolean isMissed(MissingData estimate, int channel, double[][] covariance) {
    MissingData.Match match = estimate.match(channel, covariance);
    return estimate.unexplained(channel) < UNRELATED
        && match.estimated() > MISSED * match.measured();
  }

  private IntStream unrelated() {
    return IntStream.range(0, names.size())
        .filter(channel -> Stream.of(unexplained).allMatch(band -> band[channel] >= UNRELATED))
        .filter(channel -> !vibrates(channel));
  }

  private boolean vibrates(int channel) {
    return peaks[channel] > RESONANT
        || Stream.of(unexplained).anyMatch(band -> band[channel] < RELATED);
  }

  private double peak(String channel) {
    Matrices bands = observation.bands().only(List.of(channel));
    double[] densities =
        IntStream.range(0, bands.count())
            .mapToDouble(band -> bands.variance(band, 0) / observation.width(band))
            .toArray();
    return StatUtils.max(densities) / Ranks.reachedBy(0.5, DoubleStream.of(densities));
  }

  private static boolean isAtFoot(String name, Measurement measurement) {
    double top =
        measurement.channels().stream()
            .mapToDouble(each -> each.height().orElse(0))
            .max()
            .orElse(0);
    return measurement
        .channel(name)
        .filter(channel -> channel.height().orElse(top) < FOOT * top)
        .isPresent();
  }
}
