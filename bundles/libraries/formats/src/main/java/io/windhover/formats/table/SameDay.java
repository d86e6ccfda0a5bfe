package io.windhover.formats.table;

import io.windhover.formats.source.Bytes;
import io.windhover.formats.time.TimeOfDay;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Reads a timestamp that differs from an earlier one in its time of day alone. Nearly all in a file
 * do, so however they are spelt, only one a day needs the full parser.
 */
final class SameDay {
  private static final long NANOS = 1_000_000_000;
  private static final int HALF_DAY = 12;
  private static final Pattern HALF = Pattern.compile("(?i)[\\d ][ap]\\.?m\\b");

  private byte[] before = new byte[0];
  private byte[] after = new byte[0];
  private byte[] date = new byte[0];
  private boolean twelveHours;
  private long knownNanos;
  private double knownSeconds = Double.NaN;

  /** How far the latest cell has been read. */
  private int at;

  /** The time of a cell on the scale of the remembered one; NaN unless it is of that day. */
  double seconds(Row row, int column, int dateColumn) {
    byte[] bytes = row.bytes();
    at = row.start(column) + before.length;
    if (at > row.end(column)
        || !Arrays.equals(bytes, row.start(column), at, before, 0, before.length)) {
      return Double.NaN;
    }
    long nanos = nanos(bytes, row.end(column));
    boolean same =
        nanos >= 0
            && Arrays.equals(bytes, at, row.end(column), after, 0, after.length)
            && (dateColumn < 0
                || Arrays.equals(
                    bytes, row.start(dateColumn), row.end(dateColumn), date, 0, date.length));
    return same ? sum(knownSeconds, nanos - knownNanos) : Double.NaN;
  }

  /** Remembers a cell that the full parser has read as this time of day and so many seconds. */
  void remember(Row row, int column, int dateColumn, TimeOfDay time, double seconds) {
    byte[] bytes = row.bytes();
    int hour = Bytes.find(bytes, row.start(column), row.end(column), ':');
    for (int digits = 0;
        digits < 2 && hour > row.start(column) && isDigit(bytes[hour - 1]);
        digits++) {
      hour--;
    }
    twelveHours = HALF.matcher(row.text(column)).find();
    at = hour;
    knownNanos = nanos(bytes, row.end(column));
    if (knownNanos < 0
        || knownNanos != (twelveHours ? time.nanos() % (HALF_DAY * 3600 * NANOS) : time.nanos())
        || time.period() != TimeOfDay.DAY) {
      forget();
      return;
    }
    knownSeconds = seconds;
    before = Arrays.copyOfRange(bytes, row.start(column), hour);
    after = Arrays.copyOfRange(bytes, at, row.end(column));
    date =
        dateColumn < 0
            ? date
            : Arrays.copyOfRange(bytes, row.start(dateColumn), row.end(dateColumn));
  }

  void forget() {
    knownSeconds = Double.NaN;
  }

  /** Equal times must give equal numbers, whichever row they were reckoned from. */
  private static double sum(double seconds, long nanos) {
    double whole = Math.floor(seconds);
    long rest = Math.round((seconds - whole) * NANOS) + nanos;
    return (whole + (double) Math.floorDiv(rest, NANOS)) + Math.floorMod(rest, NANOS) / 1e9;
  }

  /** Hours and minutes, perhaps with seconds and their fraction; negative if they are not there. */
  private long nanos(byte[] bytes, int to) {
    int hour = field(bytes, to, twelveHours ? HALF_DAY + 1 : 2 * HALF_DAY);
    int minute = skip(bytes, to, ':') ? field(bytes, to, 60) : -1;
    boolean hasSeconds = skip(bytes, to, ':');
    int second = hasSeconds ? field(bytes, to, 60) : 0;
    if ((hour | minute | second) < 0) {
      return -1;
    }
    long nanos = (3600L * (twelveHours ? hour % HALF_DAY : hour) + 60L * minute + second) * NANOS;
    if (hasSeconds && (skip(bytes, to, '.') || skip(bytes, to, ','))) {
      for (long worth = NANOS / 10; at < to && isDigit(bytes[at]); worth /= 10) {
        nanos += worth * (bytes[at++] - '0');
      }
    }
    return nanos;
  }

  /** One or two digits below a limit; else negative. */
  private int field(byte[] bytes, int to, int limit) {
    int value = -1;
    for (int end = Math.min(to, at + 2); at < end && isDigit(bytes[at]); at++) {
      value = 10 * Math.max(0, value) + bytes[at] - '0';
    }
    return value < limit ? value : -1;
  }

  /** Passes a mark that a digit follows. */
  private boolean skip(byte[] bytes, int to, char mark) {
    boolean found = at + 1 < to && bytes[at] == mark && isDigit(bytes[at + 1]);
    at += found ? 1 : 0;
    return found;
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }
}
