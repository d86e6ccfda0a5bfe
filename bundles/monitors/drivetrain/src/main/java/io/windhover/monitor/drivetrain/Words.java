package io.windhover.monitor.drivetrain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;

/** Numbers and spans of time as they stand in reasons. */
final class Words {

  private static final List<String> SMALL =
      List.of("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

  private Words() {}

  /** To three digits, without an exponent. */
  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "unknown";
  }

  /** "nine days", "30 hours". */
  static String span(double days) {
    if (days >= 2) {
      return count(days) + " days";
    }
    return days * 24 >= 2 ? count(days * 24) + " hours" : count(days * 24 * 60) + " minutes";
  }

  /** Since 1970, which is the time axis of every history. */
  static double days(Instant time) {
    return time.toEpochMilli() / 86_400_000.0;
  }

  private static String count(double value) {
    long whole = Math.max(2, Math.round(value));
    return whole - 2 < SMALL.size() ? SMALL.get((int) whole - 2) : String.valueOf(whole);
  }
}
