package io.windhover.formats.table;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Decimals;
import io.windhover.formats.time.Timestamp;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Times as numbers: elapsed, Unix time, or a spreadsheet's days. */
final class CountedTimes extends TimeColumn {
  /** Unix times from 2001 to 2065; LabVIEW's count from 1904 lies beyond them. */
  private static final double FIRST_UNIX_TIME = 1e9;

  private static final double LAST_UNIX_TIME = 3e9;

  /** The years 2000 to 2099 as spreadsheets number their days. */
  private static final double FIRST_SERIAL_DAY = 36_526;

  private static final double LAST_SERIAL_DAY = 73_051;
  private static final double DAY = 86_400;
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** From here on a double is too coarse for the fraction of a fast recording's time. */
  private static final double LARGE = 1e8;

  /** Three centuries, so that every time is an instant. */
  private static final double MAX_SECONDS = 1e10;

  private final boolean dated;
  private final boolean fewDecimals;
  private double first = Double.NaN;
  private BigDecimal exactFirst = BigDecimal.ZERO;
  private long firstWhole;
  private double firstFraction;
  private double secondsPerUnit = 1;
  private boolean serial;
  private @Nullable Instant origin;

  /** With {@code dated}, elapsed time is of no use, and so no rival to a spreadsheet's days. */
  CountedTimes(Table table, int column, boolean dated) {
    super(table, column);
    this.dated = dated || TimeHeading.isDate(heading());
    fewDecimals =
        table.head().samples(column).stream()
            .allMatch(cell -> cell.length() <= "46023.123456".length());
  }

  /** Whether a cell is a count of seconds or milliseconds since 1970. */
  static boolean isUnixTime(String cell) {
    return cell.matches("[12]\\d{9}(\\d{3})?([.,]\\d+)?");
  }

  @Override
  double read(int row) throws IOException {
    double number = table.numbers().quickly(table.row(), column);
    if (Double.isNaN(number) && !Cells.isNumber(table.row().text(column))) {
      throw table.row().error(column, WrittenTimes.NO_TIME);
    }
    number = Double.isNaN(number) ? table.number(column) : number;
    if (row == 0) {
      begin(number);
    }
    if (!(Math.abs((number - first) * secondsPerUnit) < MAX_SECONDS)) {
      throw table.row().error(column, "is too large for a time");
    }
    if (serial) {
      return serialSeconds(number, row);
    }
    return (Math.abs(first) < LARGE ? number - first : sinceLargeFirst(number)) * secondsPerUnit;
  }

  /** Takes the whole part and the fraction apart, as a double cannot hold both. */
  private double sinceLargeFirst(double number) throws IOException {
    Row row = table.row();
    byte[] bytes = row.bytes();
    int at = row.start(column);
    long whole = 0;
    for (;
        at < row.end(column) && Character.isDigit(bytes[at]) && whole < Long.MAX_VALUE / 10;
        at++) {
      whole = whole * 10 + bytes[at] - '0';
    }
    int last = row.end(column);
    double fraction =
        at == last ? 0 : Decimals.parse(bytes, at, last, bytes[at] == ',' ? ',' : '.');
    // An exponent or a thousands mark keeps the parts from adding up.
    if (!(whole >= LARGE && Math.abs((double) whole + fraction - number) <= 2 * Math.ulp(number))) {
      return exact().subtract(exactFirst).doubleValue();
    }
    return (double) (whole - firstWhole) + (fraction - firstFraction);
  }

  @Override
  Optional<Instant> origin() {
    return Optional.ofNullable(origin);
  }

  private void begin(double number) throws IOException {
    first = number;
    exactFirst = exact();
    firstWhole = exactFirst.longValue();
    firstFraction = exactFirst.subtract(BigDecimal.valueOf(firstWhole)).doubleValue();
    secondsPerUnit = secondsPerUnit();
    serial = secondsPerUnit == DAY && isSerialDay();
    if (isUnixTime(number * secondsPerUnit) && secondsPerUnit <= 1) {
      origin =
          Instant.EPOCH.plusNanos(
              exactFirst
                  .multiply(BigDecimal.valueOf(secondsPerUnit))
                  .movePointRight(9)
                  .longValue());
    }
  }

  /** Five decimals of a day miss the second that was meant, so they are rounded to that. */
  private double serialSeconds(double days, int row) throws FormatException {
    double seconds = days * DAY;
    long millis = fewDecimals ? 1000 * Math.round(seconds) : Math.round(seconds * 1000);
    Instant time =
        clock.instant(
            DAY_ZERO.plus(Duration.ofMillis(millis)),
            Optional.empty(),
            "line " + table.row().line());
    clock.count(row);
    origin = origin == null ? time : origin;
    return Timestamp.secondsBetween(origin, time);
  }

  private BigDecimal exact() throws IOException {
    return new BigDecimal(table.numbers().plain(table.row(), column));
  }

  private double secondsPerUnit() throws FormatException {
    Optional<Double> stated = TimeHeading.secondsPerUnit(heading());
    if (stated.isPresent()) {
      return stated.get();
    }
    OptionalDouble unix =
        DoubleStream.of(1, 1e-3, 1e-6, 1e-9)
            .filter(factor -> isUnixTime(first * factor))
            .findFirst();
    if (unix.isPresent() || (isSerialDay() && dated)) {
      return unix.orElse(DAY);
    }
    if (!heading().unit().isEmpty() && TableZone.named(heading()).isEmpty()) {
      throw table
          .row()
          .error(
              column,
              "is in "
                  + FormatException.quote(heading().unit())
                  + "; use s, ms, us, ns, min, h or d");
    }
    if (isSerialDay()) {
      throw table
          .row()
          .error(
              column,
              "may be seconds or a spreadsheet's day; head the column \"time [s]\" or \"time [d]\"");
    }
    return 1;
  }

  private boolean isSerialDay() {
    return first >= FIRST_SERIAL_DAY && first < LAST_SERIAL_DAY;
  }

  private static boolean isUnixTime(double seconds) {
    return seconds >= FIRST_UNIX_TIME && seconds < LAST_UNIX_TIME;
  }
}
