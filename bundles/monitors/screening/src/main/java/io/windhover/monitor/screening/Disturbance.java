package io.windhover.monitor.screening;

import io.windhover.api.recording.Signal;
import io.windhover.monitor.screening.Distances.Stretch;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * A break in steady random vibration, found by the Mahalanobis distance of the samples.
 *
 * <p>The limit for Gaussian samples would refuse most of steady production, whose tails are heavy.
 * So the farthest quarter of a second is compared with the like peaks of the recording's own
 * blocks, by a Tukey fence on a logarithmic scale: the gustier the recording, the more an event
 * must stand out.
 *
 * @param index the sample at its peak
 * @param excess its size as a multiple of the limit
 * @param channel the one channel that shows it, if that points to the sensor and not the turbine
 */
record Disturbance(int index, double excess, Optional<String> channel) {

  /** The chance that a Gaussian recording exceeds the strict limit. */
  private static final double ALPHA = 0.05;

  /** The fence stays between these multiples of the upper quartile of the block peaks. */
  private static final double NEAREST_FENCE = 2;

  private static final double FARTHEST_FENCE = 3;

  /** A manoeuvre lasts at least this long, and a knock near one sensor does not. */
  private static final double EVENT_SECONDS = 0.25;

  /** A spike stands this many times above its surroundings, whereas a structure rings on. */
  private static final double SPIKE_CONTRAST = 3;

  private static final int SPIKE_WIDTH = 3;
  private static final int SURROUNDINGS = 32;

  /** With fewer, a manoeuvre may well show on one axis of one sensor only. */
  private static final int REDUNDANT_CHANNELS = 4;

  private static final int SAMPLES_PER_CHANNEL_AND_BLOCK = 10;

  /** The greatest one, if any; {@code tolerance} multiplies the limit. */
  static Optional<Disturbance> in(List<Signal> signals, double rate, double tolerance) {
    if (signals.isEmpty()
        || signals.get(0).length()
            < SAMPLES_PER_CHANNEL_AND_BLOCK * Distances.BLOCKS * signals.size()) {
      return Optional.empty();
    }
    Distances distances = new Distances(signals);
    int length = signals.get(0).length();
    double strict = gaussianLimit(signals.size(), length);
    // Spikes go first, since there may be so many that they would set the fence themselves.
    int farthest = distances.peak(0, length);
    double spike = distances.at(farthest) / (tolerance * NEAREST_FENCE * strict);
    if (spike > 1 && isBrief(distances, farthest)) {
      return Optional.of(
          new Disturbance(farthest, spike, culprit(signals, distances, farthest, strict)));
    }
    List<Stretch> peaks = distances.blockPeaks((int) Math.ceil(EVENT_SECONDS * rate));
    Stretch event = Collections.max(peaks, Comparator.comparingDouble(Stretch::distance));
    double excess = event.distance() / (tolerance * Math.max(strict, fence(peaks)));
    if (excess <= 1) {
      return Optional.empty();
    }
    Optional<String> channel =
        signals.size() >= REDUNDANT_CHANNELS
            ? culprit(signals, distances, event.peak(), strict)
            : Optional.empty();
    return Optional.of(new Disturbance(event.peak(), excess, channel));
  }

  /** The channel without which that sample is ordinary, if there is one. */
  private static Optional<String> culprit(
      List<Signal> signals, Distances distances, int index, double ordinary) {
    return IntStream.range(0, signals.size())
        .boxed()
        .min(Comparator.comparingDouble(channel -> distances.without(channel, index)))
        .filter(channel -> distances.without(channel, index) <= ordinary)
        .map(channel -> signals.get(channel).name());
  }

  private static double gaussianLimit(int channels, int samples) {
    return Math.sqrt(
        new ChiSquaredDistribution(channels).inverseCumulativeProbability(1 - ALPHA / samples));
  }

  private static double fence(List<Stretch> blockPeaks) {
    double[] peaks = blockPeaks.stream().mapToDouble(Stretch::distance).toArray();
    double upper = StatUtils.percentile(peaks, 75);
    double spread = upper / Math.max(Double.MIN_NORMAL, StatUtils.percentile(peaks, 25));
    return upper * Math.max(NEAREST_FENCE, Math.min(FARTHEST_FENCE, spread * spread));
  }

  private static boolean isBrief(Distances distances, int peak) {
    double before = distances.greatest(peak - SURROUNDINGS, peak - SPIKE_WIDTH + 1);
    double after = distances.greatest(peak + SPIKE_WIDTH, peak + SURROUNDINGS + 1);
    return distances.at(peak) > SPIKE_CONTRAST * Math.max(before, after);
  }
}
