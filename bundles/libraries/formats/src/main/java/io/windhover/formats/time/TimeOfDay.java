package io.windhover.formats.time;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time as a clock or a stopwatch shows it.
 *
 * @param nanos since midnight, or since the stopwatch's zero
 * @param period seconds after which such a reading starts again
 */
public record TimeOfDay(long nanos, int period) {
  private static final int HOUR = 3600;

  /** In seconds. */
  public static final int DAY = 24 * HOUR;

  private static final long NANOS = 1_000_000_000;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,4}):([0-5]?\\d)(?::([0-5]?\\d|60)(?:(?:[.,]|:(?=\\d{3}))(\\d{1,9})\\d*)?)?(?: ?([ap])\\.?m\\.?)?",
          Pattern.CASE_INSENSITIVE);

  /** What Excel leaves of a timestamp with a fraction when it saves CSV. */
  private static final Pattern MINUTES = Pattern.compile("[0-5]?\\d:[0-5]\\d[.,]\\d+");

  /** ISO's basic form, the dots that Finland and Denmark write, and France's h. */
  private static final Pattern NO_COLONS =
      Pattern.compile("^(\\d\\d?)[.h]?(\\d\\d)(?:\\.?(\\d\\d)([.,]\\d+)?)?$");

  /** What all of a cell spells, if that is a time with no date. */
  public static Optional<TimeOfDay> parse(String cell) {
    return MINUTES.matcher(cell).matches()
        ? withHours("0:" + cell).map(time -> new TimeOfDay(time.nanos, HOUR))
        : withHours(cell);
  }

  /** Loggers write 24:00 for the end of a day. */
  static Optional<TimeOfDay> afterDate(String text) {
    String withColons =
        NO_COLONS
            .matcher(text)
            .replaceFirst(match -> match.group(3) == null ? "$1:$2" : "$1:$2:$3$4");
    return withHours(withColons).filter(time -> time.nanos <= DAY * NANOS);
  }

  private static Optional<TimeOfDay> withHours(String text) {
    Matcher match = CLOCK.matcher(text);
    if (!match.matches()) {
      return Optional.empty();
    }
    long hour = Long.parseLong(match.group(1));
    String half = match.group(5);
    if (half != null) {
      if (hour > 12) {
        return Optional.empty();
      }
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    long seconds =
        hour * HOUR
            + 60 * Long.parseLong(match.group(2))
            + Long.parseLong(Objects.requireNonNullElse(match.group(3), "0"));
    String fraction = Objects.requireNonNullElse(match.group(4), "") + "000000000";
    return Optional.of(
        new TimeOfDay(seconds * NANOS + Long.parseLong(fraction.substring(0, 9)), DAY));
  }
}
