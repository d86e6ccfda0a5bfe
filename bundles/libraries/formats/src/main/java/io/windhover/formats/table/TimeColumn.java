package io.windhover.formats;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The column of a table that tells the time, as timestamps, Unix time or elapsed time. */
final class TimeColumn {
  private static final Pattern NAME =
      Pattern.compile(
          "(?:time|timestamp|datetime|date/time|zeit|zeitstempel|elapsed|elapsedtime|seconds|epoch|unixtime|t)(?:utc)?(s|sec|ms|us|ns)?");
  private static final Map<String, Double> SECONDS_PER_UNIT =
      Map.of(
          "s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 1e-3, "us", 1e-6, "µs", 1e-6, "ns", 1e-9,
          "min", 60.0, "h", 3600.0);

  /** Unix times from 2001 to 2065; LabVIEW's count from 1904 lies beyond them. */
  private static final double FIRST_UNIX_TIME = 1e9;

  private static final double LAST_UNIX_TIME = 3e9;

  /** The years 2000 to 2099 as spreadsheets number their days. */
  private static final double FIRST_SERIAL_DAY = 36_526;

  private static final double LAST_SERIAL_DAY = 73_051;

  private final TextTable table;
  private final int column;
  private final int dateColumn;
  private final String unit;
  private @Nullable Instant start;
  private double firstNumber = Double.NaN;
  private double secondsPerUnit = 1;

  TimeColumn(TextTable table, int column) {
    this.table = table;
    this.column = column;
    List<Heading> headings = table.headings();
    dateColumn =
        IntStream.range(0, headings.size())
            .filter(each -> each != column && headings.get(each).isNamed("date"))
            .findFirst()
            .orElse(-1);
    Heading heading = headings.get(column);
    Matcher name = NAME.matcher(Heading.key(heading.name()));
    String suffix =
        name.matches() && heading.name().length() > 2
            ? Objects.requireNonNullElse(name.group(1), "")
            : "";
    unit =
        heading.unit().isEmpty()
            ? suffix
            : heading.unit().toLowerCase(Locale.ROOT).replace('μ', 'µ');
  }

  /** The column named as a time, else the first if it holds timestamps. */
  static Optional<TimeColumn> find(TextTable table, Row first) {
    for (int column = 0; column < table.headings().size(); column++) {
      Heading heading = table.headings().get(column);
      String key = Heading.key(heading.name());
      // Elsewhere, or with another unit, a T is more likely a temperature or a sensor.
      boolean abbreviated = key.length() <= 4 && !key.equals("time") && !key.equals("zeit");
      boolean plausible =
          column == 0 && (heading.unit().isEmpty() || SECONDS_PER_UNIT.containsKey(heading.unit()));
      if (NAME.matcher(key).matches() && (!abbreviated || plausible)) {
        return Optional.of(new TimeColumn(table, column));
      }
    }
    return Timestamps.parse(first.cell(0)).map(time -> new TimeColumn(table, 0));
  }

  boolean occupies(int index) {
    return index == column || index == dateColumn;
  }

  /** The time of the first row that was given to {@link #seconds}, unless it is elapsed time. */
  Optional<Instant> start() {
    return Optional.ofNullable(start);
  }

  /** Seconds since the first row that was given. */
  double seconds(Row row) throws IOException {
    String cell = row.cell(column);
    boolean dated = dateColumn >= 0 && !Cells.isNumber(cell) && Timestamps.parse(cell).isEmpty();
    if (Cells.isNumber(cell) && (start == null || !Double.isNaN(firstNumber))) {
      return counted(row);
    }
    Optional<Instant> time = Timestamps.parse(dated ? row.cell(dateColumn) + " " + cell : cell);
    if (time.isEmpty() || !Double.isNaN(firstNumber)) {
      throw table.error(
          row,
          column,
          (dated ? "with its date " : "")
              + "is not a time as expected; write every row like 2026-01-31T23:59:00Z, or as seconds");
    }
    if (start == null) {
      start = time.get();
    }
    return Timestamps.secondsBetween(start, time.get());
  }

  private double counted(Row row) throws IOException {
    double number = table.number(row, column);
    if (!Double.isFinite(number)) {
      throw table.error(row, column, "is too large for a time");
    }
    if (Double.isNaN(firstNumber)) {
      firstNumber = number;
      secondsPerUnit = secondsPerUnit(row);
      double seconds = number * secondsPerUnit;
      if (isUnixTime(seconds)) {
        start = Instant.EPOCH.plusNanos(1000 * Math.round(seconds * 1e6));
      }
    }
    return (number - firstNumber) * secondsPerUnit;
  }

  private double secondsPerUnit(Row row) throws IOException {
    Double stated = SECONDS_PER_UNIT.get(unit);
    if (stated != null) {
      return stated;
    }
    if (!unit.isEmpty() && !unit.equals("utc")) {
      throw table.error(
          row, column, "is in " + FormatException.quote(unit) + "; use s, ms, us, ns, min or h");
    }
    if (firstNumber >= FIRST_SERIAL_DAY && firstNumber < LAST_SERIAL_DAY) {
      throw table.error(
          row,
          column,
          "may be seconds or a spreadsheet's day; head the column \"time [s]\", or write timestamps");
    }
    return Stream.of(1e-3, 1e-6, 1e-9)
        .filter(factor -> isUnixTime(firstNumber * factor))
        .findFirst()
        .orElse(1.0);
  }

  private static boolean isUnixTime(double seconds) {
    return seconds >= FIRST_UNIX_TIME && seconds < LAST_UNIX_TIME;
  }
}
