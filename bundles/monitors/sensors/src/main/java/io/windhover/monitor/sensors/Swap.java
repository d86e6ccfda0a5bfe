package io.windhover.monitor.sensors;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Two channels that agree with the trusted ones once they change places, and not before. */
record Swap(String first, String second, double strain) {

  /** Changing places must leave less than this share of their strain. */
  private static final double RELIEF = 0.3;

  /** The likeliest of an odd channel with any other, which may well have passed by itself. */
  static Optional<Swap> find(Agreement agreement, List<String> odd) {
    return odd.stream()
        .flatMap(
            first ->
                agreement.channels().stream()
                    .filter(second -> !second.equals(first))
                    .flatMap(second -> of(agreement, odd, first, second).stream()))
        .min(Comparator.comparingDouble(Swap::strain));
  }

  private static Optional<Swap> of(
      Agreement agreement, List<String> odd, String first, String second) {
    List<String> trusted =
        agreement.channels().stream()
            .filter(name -> !odd.contains(name) && !name.equals(second))
            .toList();
    List<Agreement.Score> crossed =
        List.of(agreement.as(first, second, trusted), agreement.as(second, first, trusted));
    if (crossed.stream().anyMatch(score -> score.bands() == 0 || score.index() > 1)) {
      return Optional.empty();
    }
    double strain = crossed.stream().mapToDouble(Agreement.Score::strain).sum();
    double straight =
        agreement.of(first, trusted).strain() + agreement.of(second, trusted).strain();
    return strain < RELIEF * straight
        ? Optional.of(new Swap(first, second, strain))
        : Optional.empty();
  }
}
