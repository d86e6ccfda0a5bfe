package io.windhover.monitor.screening;

import io.windhover.api.internal.Flaw;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import java.util.Locale;
import java.util.Optional;

/** The plain checks of one channel, which need no other channel and no learning. */
final class ChannelChecks {

  /**
   * A stretch is flat if it is this many times as long as the others, which allows coarse steps.
   */
  private static final int FLAT_FACTOR = 50;

  private static final double CLIPPED_SHARE = 0.001;
  private static final int CLIPPED_SAMPLES = 5;

  /** A rounded sine wave visits its last level up to about three times as often as the next. */
  private static final int PILE_UP = 4;

  private ChannelChecks() {}

  /** Speed and pulse channels, which are flat or two-valued by nature. */
  static boolean tellsSpeed(Signal signal) {
    return signal.quantity() == Quantity.ROTATION || signal.quantity() == Quantity.PULSES;
  }

  /** What is wrong with the channel, if anything. */
  static Optional<Flaw> fault(Signal signal, Measurement.Kind kind) {
    Optional<Flaw> gaps = gaps(signal);
    if (gaps.isPresent() || tellsSpeed(signal)) {
      return gaps;
    }
    Edge top = Edge.of(signal, 1);
    if (top.count == signal.length()) {
      return flaw(Flaw.Kind.FLAT, "is flat");
    }
    if (kind == Measurement.Kind.ULTRASONIC) {
      // Square bursts with silence between them are what an actuator sends.
      return Optional.empty();
    }
    if (top.count + top.nextCount == signal.length()) {
      return flaw(Flaw.Kind.FLAT, "takes only two values");
    }
    return flatStretch(signal).or(() -> clipping(signal, top, Edge.of(signal, -1)));
  }

  private static Optional<Flaw> gaps(Signal signal) {
    int missing = 0;
    for (int index = 0; index < signal.length(); index++) {
      missing += Double.isFinite(signal.sample(index)) ? 0 : 1;
    }
    Flaw.Kind kind = missing == signal.length() ? Flaw.Kind.FLAT : Flaw.Kind.GAPS;
    return missing == 0
        ? Optional.empty()
        : flaw(kind, "lacks " + missing + " of its " + signal.length() + " samples");
  }

  private static Optional<Flaw> flatStretch(Signal signal) {
    int stretches = 1;
    int longest = 1;
    int current = 1;
    for (int index = 1; index < signal.length(); index++) {
      boolean same = signal.sample(index) == signal.sample(index - 1);
      stretches += same ? 0 : 1;
      current = same ? current + 1 : 1;
      longest = Math.max(longest, current);
    }
    double usual = (signal.length() - longest) / (stretches - 1.0);
    return longest >= FLAT_FACTOR * usual
        ? flaw(Flaw.Kind.STUCK, "is flat for " + longest + " samples")
        : Optional.empty();
  }

  private static Optional<Flaw> clipping(Signal signal, Edge top, Edge bottom) {
    int clipped = top.piledUp() + bottom.piledUp();
    double share = (double) clipped / signal.length();
    return clipped >= CLIPPED_SAMPLES && share >= CLIPPED_SHARE
        ? flaw(
            Flaw.Kind.CLIPPED,
            String.format(Locale.ROOT, "clips in %.1f %% of its samples", 100 * share))
        : Optional.empty();
  }

  private static Optional<Flaw> flaw(Flaw.Kind kind, String text) {
    return Optional.of(new Flaw(kind, text));
  }

  /** How many samples take the outermost value on one side, and how many the next one in. */
  private record Edge(int count, int nextCount) {

    static Edge of(Signal signal, int side) {
      double outermost = Double.NEGATIVE_INFINITY;
      double next = Double.NEGATIVE_INFINITY;
      int count = 0;
      int nextCount = 0;
      for (int index = 0; index < signal.length(); index++) {
        double value = side * signal.sample(index);
        if (value > outermost) {
          next = outermost;
          nextCount = count;
          outermost = value;
          count = 1;
        } else if (value == outermost) {
          count++;
        } else if (value >= next) {
          nextCount = value == next ? nextCount + 1 : 1;
          next = value;
        }
      }
      return new Edge(count, nextCount);
    }

    int piledUp() {
      return count > PILE_UP * nextCount ? count : 0;
    }
  }
}
