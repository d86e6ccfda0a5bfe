package io.windhover.driver.simulator;

import io.windhover.api.settings.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;

/**
 * The most recordings per real second: {@code fast} for the first {@code slowAfter} of them, and
 * {@code slow} from then on.
 */
record Pace(double fast, int slowAfter, double slow) {

  private static final double SLOWEST = 1e-5;
  private static final double FASTEST = 1000;

  static Pace read(Settings section) {
    double fast = section.get("pace").or(1).number(SLOWEST, FASTEST);
    Settings slowDown = section.get("slowDown");
    return slowDown.isPresent()
        ? new Pace(
            fast,
            slowDown.get("after").integer(1, Integer.MAX_VALUE),
            slowDown.get("pace").number(SLOWEST, FASTEST))
        : new Pace(fast, Integer.MAX_VALUE, fast);
  }

  /** This pace, but fast for at least so many recordings. */
  Pace fastUntil(int recordings) {
    return new Pace(fast, Math.max(slowAfter, recordings), slow);
  }

  /** The least time from the recording with this index to the next. */
  Duration gapAfter(int index) {
    return Duration.ofNanos(Math.round(1e9 / after(index)));
  }

  String describe(int index) {
    double pace = after(index);
    return pace > 1
        ? "up to " + rounded(pace) + " recordings a second"
        : "a recording every " + rounded(1 / pace) + " s";
  }

  private double after(int index) {
    return index + 1 < slowAfter ? fast : slow;
  }

  private static String rounded(double number) {
    return new BigDecimal(number, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
