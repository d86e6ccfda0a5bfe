package io.windhover.monitor.sensors;

import io.windhover.numerics.redundancy.MissingData;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The channels that are noisy, and those among the rest that disagree; and the names of their
 * faults, from how each differs from its reconstruction.
 *
 * @param noise each channel's noise index
 */
record Sifting(Map<String, Double> noise, Isolation isolation) {

  /** From this correlation on, two signals are the same but for a factor. */
  private static final double ALIKE = 0.7;

  /** A gain raises a channel's noise too, which shows from about this factor on. */
  private static final double LOUD = 1.4;

  /** Added noise leaves the signal whole. With less than this share of it, the fault is another. */
  private static final double FAINT = 0.6;

  private static final Finding NOISY =
      new Finding(Fault.NOISE, "has much more noise than it had, which no other channel shares");
  private static final Finding ASTRAY =
      new Finding(Fault.MOUNTING, "no longer moves as the other channels imply");

  List<String> odd() {
    return Stream.concat(noise.keySet().stream().filter(this::isNoisy), isolation.faulty().stream())
        .toList();
  }

  List<String> compared() {
    return isolation.scores().keySet().stream()
        .filter(name -> isolation.score(name).bands() > 0)
        .toList();
  }

  /** Raises each channel's index to what was found. */
  void note(Map<String, Double> indices) {
    noise.forEach((name, index) -> indices.merge(name, index, Math::max));
    compared().forEach(name -> indices.merge(name, isolation.score(name).index(), Math::max));
  }

  /**
   * Of an odd channel; {@code match} is with its reconstruction, if a channel is left to make one.
   */
  Finding name(String channel, Optional<MissingData.Match> match) {
    if (isNoisy(channel)) {
      return match.map(Sifting::nameNoisy).orElse(NOISY);
    }
    boolean evenly = isolation.score(channel).gain() > 1 || isolation.score(channel).misfit() <= 1;
    if (isolation.doubtful()) {
      List<String> others =
          isolation.faulty().stream().filter(other -> !other.equals(channel)).toList();
      return new Finding(
          evenly ? Fault.GAIN : Fault.POLARITY,
          "disagrees with other channels, which are too few to tell whether the fault is here or on "
              + String.join(" or ", others));
    }
    return match.filter(each -> evenly || isAlike(each)).map(Sifting::scaled).orElse(ASTRAY);
  }

  private boolean isNoisy(String channel) {
    return noise.getOrDefault(channel, 0.0) > 1;
  }

  private static Finding nameNoisy(MissingData.Match match) {
    if (isAlike(match) && Math.abs(match.factor()) > LOUD) {
      return scaled(match);
    }
    return match.factor() < FAINT ? ASTRAY : NOISY;
  }

  private static boolean isAlike(MissingData.Match match) {
    return Math.abs(match.correlation()) >= ALIKE;
  }

  private static Finding scaled(MissingData.Match match) {
    return new Finding(
        match.factor() < 0 ? Fault.POLARITY : Fault.GAIN,
        String.format(
            Locale.ROOT, "reads %.2f times what the other channels imply", match.factor()));
  }
}
