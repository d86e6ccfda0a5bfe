package io.windhover.monitor.sensors;

import io.windhover.numerics.redundancy.MissingData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/**
 * Finds channels that have lost mutual information with the others: the power that the others do
 * not explain within the recording has risen, and more than stronger vibration accounts for.
 */
final class NoiseCheck {

  /** The limit on that power in a third of the bands, as a multiple of the healthy one. */
  private static final double BROAD = 4;

  /** The limit in any two bands: most of a real spectrum may lie well above a new noise. */
  private static final double TWO_BANDS = 25;

  /** The limit in any one band, as for hum. */
  private static final double NARROW = 150;

  /**
   * What no other channel shares may be vibration, which a turn of the nacelle raises so many
   * times.
   */
  private static final double OWN_VIBRATION = 10;

  /** A channel has partners if they explain all but this share of it in some band. */
  private static final double PARTNERED = 0.3;

  private NoiseCheck() {}

  /** Each channel's index. A noisy one is left out for the others, which it would not explain. */
  static Map<String, Double> indices(
      Observation observation, Healthy healthy, List<String> channels, double tolerance) {
    Map<String, Double> indices = new TreeMap<>();
    List<String> rest = new ArrayList<>(channels);
    while (rest.size() > 1) {
      double[] found = among(rest, observation, healthy);
      int worst = 0;
      for (int channel = 0; channel < found.length; channel++) {
        indices.put(rest.get(channel), found[channel] / tolerance);
        worst = found[channel] > found[worst] ? channel : worst;
      }
      if (found[worst] <= tolerance) {
        break;
      }
      rest.remove(worst);
      rest.forEach(indices::remove);
    }
    return indices;
  }

  /** By channel and band, the unexplained power over what the excitation would explain. */
  private static double[][] rises(List<String> channels, Observation observation, Healthy healthy) {
    Matrices then = healthy.only(channels);
    Matrices now = observation.bands().only(channels);
    double[][] unexplained = observation.unexplained(channels);
    int count = channels.size();
    double[][] rises = new double[count][then.count()];
    for (int at = 0; at < then.count(); at++) {
      int band = at;
      MissingData usual = new MissingData(then.get(band), 0);
      IntToDoubleFunction level =
          channel -> now.variance(band, channel) / then.variance(band, channel);
      for (int channel = 0; channel < count; channel++) {
        double excitation =
            Math.max(
                healthy.noiseShare(band, channels.get(channel)),
                Ranks.amongOthers(count, channel, level));
        rises[channel][band] =
            level.applyAsDouble(channel)
                / excitation
                * unexplained[band][channel]
                / usual.unexplained(channel);
      }
    }
    return rises;
  }

  private static double[] among(List<String> channels, Observation observation, Healthy healthy) {
    double[][] rises = rises(channels, observation, healthy);
    double[] shares = healthy.only(channels).leastUnexplained();
    double[] indices = new double[channels.size()];
    for (int channel = 0; channel < indices.length; channel++) {
      double[] own = rises[channel];
      double third = Ranks.reachedBy(1.0 / 3, DoubleStream.of(own));
      double two = Ranks.reachedBy(2.0 / Math.max(2, own.length), DoubleStream.of(own));
      double index =
          Math.max(third / BROAD, Math.max(two / TWO_BANDS, StatUtils.max(own) / NARROW));
      indices[channel] = shares[channel] < PARTNERED ? index : index / OWN_VIBRATION;
    }
    return indices;
  }
}
