package io.windhover.formats.table;

import io.windhover.formats.FileSettings.DecimalMark;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Doubles;
import io.windhover.formats.source.LineNumbers;
import io.windhover.formats.time.TimeOfDay;
import io.windhover.formats.time.TimeOrder;
import io.windhover.formats.time.WallClock;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The column of a table that tells the time. It is given the rows one by one, and then finished.
 */
public abstract sealed class TimeColumn permits CountedTimes, WrittenTimes {
  static final int NONE = -1;

  /**
   * The times of the rows.
   *
   * @param origin the instant that the seconds count from; empty for elapsed time
   */
  public record Times(Optional<Instant> origin, double[] seconds, LineNumbers lines) {
    /** The instant so many seconds after the origin. */
    public Optional<Instant> at(double second) {
      return origin.map(
          start -> start.plusSeconds((long) second).plusNanos(Math.round(second % 1 * 1e9)));
    }
  }

  final Table table;
  final int column;
  final WallClock clock;
  private final Doubles seconds = new Doubles();
  private final LineNumbers lines = new LineNumbers();

  TimeColumn(Table table, int column) {
    this.table = table;
    this.column = column;
    clock =
        new WallClock(
            table.source(),
            TableZone.of(table, table.headings().get(column)).orElse(ZoneOffset.UTC));
  }

  /**
   * The column that best tells when each row was: dates before numbers, a start before an end, and
   * a named zone before none.
   */
  public static Optional<TimeColumn> dated(Table table) {
    return written(table)
        .filter(WrittenTimes::hasDate)
        .map(TimeColumn.class::cast)
        .or(() -> counted(table, true));
  }

  /** The column that the user has named as holding each row's date and time. */
  public static TimeColumn dated(Table table, int column) {
    List<String> samples = table.head().samples(column);
    return WrittenTimes.fit(samples)
        ? withPartner(table, column)
        : new CountedTimes(table, column, true);
  }

  /**
   * The column that best tells the time between rows: a count is finer than a timestamp beside it.
   */
  static Optional<TimeColumn> finest(Table table) {
    return counted(table, false).or(() -> written(table));
  }

  public Heading heading() {
    return table.headings().get(column);
  }

  /** Takes the time of the table's row in hand. */
  public void add() throws IOException {
    seconds.add(read(seconds.size()));
    lines.add(table.row().line());
  }

  /** Call it once, after at least one row. */
  public Times finish() throws FormatException {
    double[] times = seconds.drain();
    clock.settle(times, lines::place);
    return new Times(origin(), times, lines);
  }

  /** Seconds since the first row, for the row in hand, which has this number. */
  abstract double read(int row) throws IOException;

  /** The time of the first row; empty for elapsed time. */
  abstract Optional<Instant> origin();

  boolean occupies(int index) {
    return index == column;
  }

  private static Optional<WrittenTimes> written(Table table) {
    List<Heading> headings = table.headings();
    return IntStream.range(0, headings.size())
        .filter(column -> hasTimes(table, column))
        .mapToObj(column -> withPartner(table, column))
        .min(
            Comparator.comparing((WrittenTimes times) -> !times.hasDate())
                .thenComparing(times -> !TimeHeading.isName(times.heading().name()))
                .thenComparing(times -> Heading.key(times.heading().name()).contains("end"))
                .thenComparing(times -> TableZone.named(times.heading()).isEmpty()));
  }

  /** Digits alone are a date only under a heading that says so. */
  private static boolean hasTimes(Table table, int column) {
    List<String> samples = table.head().samples(column);
    Heading heading = table.headings().get(column);
    boolean named = TimeHeading.isName(heading.name()) || TimeHeading.isDate(heading);
    return WrittenTimes.fit(samples) && (named || Cells.isTime(samples.get(0)));
  }

  /** Dates in one column and times of day in another make one timestamp. */
  private static WrittenTimes withPartner(Table table, int column) {
    OptionalInt dates =
        first(table, each -> all(table, each, WrittenTimes::isDateAlone) && hasTimes(table, each));
    IntPredicate isClock = each -> all(table, each, cell -> TimeOfDay.parse(cell).isPresent());
    OptionalInt clocks = isClock.test(column) ? OptionalInt.of(column) : first(table, isClock);
    boolean paired =
        dates.isPresent()
            && clocks.isPresent()
            && (column == dates.getAsInt() || column == clocks.getAsInt());
    return paired
        ? new WrittenTimes(table, clocks.getAsInt(), dates.getAsInt())
        : new WrittenTimes(table, column, NONE);
  }

  private static Optional<TimeColumn> counted(Table table, boolean dated) {
    List<Heading> headings = table.headings();
    int leading =
        first(
                table,
                each ->
                    !table.head().samples(each).isEmpty() && !SampleTable.isRowNumber(table, each))
            .orElse(0);
    OptionalInt named =
        first(
            table,
            each ->
                (TimeHeading.countsTime(headings.get(each), each == leading, rises(table, each))
                        || TimeHeading.isDate(headings.get(each)))
                    && !hasTimes(table, each)
                    && !SampleTable.isRowNumber(table, each));
    if (named.isEmpty() && headings.size() > 1 && all(table, leading, CountedTimes::isUnixTime)) {
      named = headings.get(leading).unit().isEmpty() ? OptionalInt.of(leading) : named;
    }
    return named.stream()
        .<TimeColumn>mapToObj(column -> new CountedTimes(table, column, dated))
        .findFirst();
  }

  private static boolean rises(Table table, int column) {
    return TimeOrder.neverFalls(
        table.head().samples(column).stream()
            .flatMap(cell -> Numeral.of(cell).stream())
            .mapToDouble(
                numeral ->
                    Double.parseDouble(numeral.plain(numeral.mark().orElse(DecimalMark.POINT))))
            .toArray());
  }

  private static OptionalInt first(Table table, IntPredicate test) {
    return IntStream.range(0, table.headings().size()).filter(test).findFirst();
  }

  private static boolean all(Table table, int column, Predicate<String> test) {
    List<String> samples = table.head().samples(column);
    return !samples.isEmpty() && samples.stream().allMatch(test);
  }
}
