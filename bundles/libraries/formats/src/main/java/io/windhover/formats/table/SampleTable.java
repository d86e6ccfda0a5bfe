package io.windhover.formats.table;

import io.windhover.formats.Column;
import io.windhover.formats.FormatException;
import io.windhover.formats.SampleFile;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import io.windhover.formats.time.SampleClock;
import io.windhover.formats.time.Sampling;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers a table's rows into channels, leaving out times, row numbers and remarks. */
final class SampleTable {
  private static final Pattern ROW_NUMBER =
      Pattern.compile(
          "index|idx|row|record|sample|(row|record|sample)(no|number|index)|n[or]|recnbr|scan|zeile|unnamed0");
  private static final Pattern PART_OF_A_TIME =
      Pattern.compile("year|month|day|hour|minute|second|milliseconds?|msec|ms");
  private static final Pattern FREQUENCY =
      Pattern.compile("f|freq|frequency|frequenz|order|(f|freq|frequency)hz");

  private final Table table;
  private final Source source;
  private final Optional<TimeColumn> time;
  private final SampleColumn[] columns;

  /** Further columns that are headed like the time, as where each channel has its own. */
  private final int[] twins;

  private int rows;

  SampleTable(Table table) throws FormatException {
    this.table = table;
    source = table.source();
    List<Heading> headings = table.headings();
    Limits.checkChannels(source.path(), headings.size());
    time = TimeColumn.finest(table);
    IntStream.Builder alike = IntStream.builder();
    List<SampleColumn> candidates = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      if (time.isPresent() && time.get().occupies(column)) {
        continue;
      }
      if (time.isPresent() && areTwins(heading, time.get().heading())) {
        alike.add(column);
      } else if (!isRowNumber(table, column)
          && !SampleColumn.isForRemarks(table, column)
          && !isAnotherTime(column)) {
        candidates.add(new SampleColumn(table, column));
      }
    }
    twins = alike.build().toArray();
    columns = candidates.toArray(SampleColumn[]::new);
  }

  /** An empty heading before named ones is what pandas and R write. */
  static boolean isRowNumber(Table table, int column) {
    List<Heading> headings = table.headings();
    String text = headings.get(column).text();
    String key = Heading.key(text);
    boolean unnamed =
        key.isEmpty() && column == 0 && headings.size() > 1 && !headings.get(1).text().isEmpty();
    List<String> samples = table.head().samples(column);
    // A chart that was given no interval counts its points.
    return headings.size() > 1
        && (unnamed
            || TimeHeading.isOfAPlot(text)
            || text.equals("N°")
            || key.equals("recordrn")
            || ROW_NUMBER.matcher(key).matches())
        && !samples.isEmpty()
        && samples.stream().allMatch(cell -> cell.matches("\\d{1,9}"));
  }

  SampleFile read() throws IOException {
    Optional<Instant> written =
        time.isPresent() && time.get() instanceof CountedTimes ? firstTime() : Optional.empty();
    if (time.isPresent()) {
      readTimed(time.get());
    } else {
      readUntimed();
      if (table.repeatedHeader() > 0) {
        source.object(
            source.error(
                "line "
                    + table.repeatedHeader()
                    + ": the header stands here again; split the file there"));
      }
    }
    if (rows == 0) {
      throw new FormatException(source.path(), "has a header, but no samples", true);
    }
    List<SampleColumn> channels = channels();
    List<double[]> values = new ArrayList<>(channels.stream().map(SampleColumn::drain).toList());
    if (time.isEmpty()) {
      return untimed(channels, values);
    }
    TimeColumn.Times times = time.get().finish();
    Sampling sampling = SampleClock.arrange(source, times.seconds(), values, times.lines()::place);
    values.replaceAll(sampling::arrange);
    return source.holds(
        table.format(),
        times.at(sampling.start()).or(() -> written),
        named(channels, values, sampling.rate()));
  }

  /** That of the first row, from timestamps if the time that gives the rate is only elapsed. */
  Optional<Instant> firstTime() throws IOException {
    try (Table top = table.again()) {
      if (top.nextFilled()) {
        for (Optional<TimeColumn> column :
            List.of(
                TimeColumn.finest(top),
                TimeColumn.dated(top)
                    .filter(each -> each instanceof WrittenTimes stamps && stamps.hasClock()))) {
          if (column.isPresent()) {
            column.get().add();
            Optional<Instant> start = column.get().origin();
            if (start.isPresent()) {
              return start;
            }
          }
        }
      }
      return Optional.empty();
    }
  }

  private boolean isAnotherTime(int column) {
    Heading heading = table.headings().get(column);
    if (isPartOfATime(heading)) {
      return time.isPresent()
          || table.headings().stream().filter(SampleTable::isPartOfATime).count() > 2;
    }
    return time.isPresent() && TimeHeading.countsTime(heading, false, false);
  }

  private static boolean isPartOfATime(Heading heading) {
    return PART_OF_A_TIME.matcher(Heading.key(heading.text())).matches();
  }

  private static boolean areTwins(Heading one, Heading other) {
    return (!one.text().isEmpty() && one.equals(other))
        || (TimeHeading.isOfAPlot(one.name()) && TimeHeading.isOfAPlot(other.name()));
  }

  private void readTimed(TimeColumn clock) throws IOException {
    Row row = table.row();
    while (table.nextFilled()) {
      clock.add();
      for (int twin : twins) {
        if (!row.text(twin).equals(row.text(clock.column))) {
          throw row.error(
              twin,
              "differs from the time in column "
                  + (clock.column + 1)
                  + "; save only channels that were sampled together");
        }
      }
      addRow(row);
    }
  }

  /**
   * Only its place tells a row's time, so a row of empty cells between samples is a gap. A blank
   * line is no row; but with one column, an empty cell looks the same.
   */
  private void readUntimed() throws IOException {
    Row row = table.row();
    int width = table.headings().size();
    int counter =
        IntStream.range(0, width)
            .filter(column -> isRowNumber(table, column))
            .findFirst()
            .orElse(-1);
    boolean blanksAreUnclear = width == 1 && !table.head().isDoubleSpaced();
    double expected = Double.NaN;
    long gaps = 0;
    long blank = 0;
    while (table.next()) {
      if (row.width() == 0) {
        if (rows > 0 && table.hasAllCells()) {
          gaps += counter < 0 ? 1 : 0;
        } else if (rows > 0 && blanksAreUnclear) {
          blank = row.line();
        }
        continue;
      }
      if (blank > 0) {
        source.object(
            source.error(
                "line "
                    + blank
                    + ": is blank, which in a single column may be a missing sample or no row; write NaN there, or remove it"));
        blank = 0;
      }
      for (; gaps > 0; gaps--) {
        countRow();
        Stream.of(columns).forEach(SampleColumn::addGap);
      }
      if (counter >= 0) {
        expected = nextNumber(counter, expected);
      }
      addRow(row);
    }
  }

  private double nextNumber(int counter, double expected) throws IOException {
    double number = table.number(counter);
    if (rows > 0 && number != expected) {
      source.object(
          table.row().error(counter, "breaks the run of row numbers; split the file there"));
    }
    return number + 1;
  }

  private void addRow(Row row) throws IOException {
    countRow();
    for (SampleColumn column : columns) {
      column.add(row);
    }
  }

  private void countRow() throws FormatException {
    Limits.checkSamples(source.path(), ++rows * (long) table.headings().size());
  }

  /** An empty column without a name is a channel only between two others. */
  private List<SampleColumn> channels() throws FormatException {
    List<SampleColumn> channels = new ArrayList<>();
    for (SampleColumn column : columns) {
      if (!column.isRemarks() && !(column.isVoid() && (channels.isEmpty() || isNamed()))) {
        channels.add(column);
      } else if (time.isEmpty() && column.otherWord().isPresent()) {
        source.object(column.otherWord().get());
      }
    }
    while (!channels.isEmpty() && channels.get(channels.size() - 1).isVoid()) {
      channels.remove(channels.size() - 1);
    }
    if (channels.isEmpty()) {
      throw source.error("has no column of numbers");
    }
    return channels;
  }

  private SampleFile untimed(List<SampleColumn> channels, List<double[]> values)
      throws FormatException {
    List<Column> plain = named(channels, values, table.head().rate());
    Column first = plain.get(0);
    if (plain.size() > 1
        && rows > 2
        && (FREQUENCY.matcher(Heading.key(first.name())).matches() || first.unit().equals("Hz"))
        && SampleClock.isClock(first.values())) {
      throw source.error(
          "holds a spectrum over "
              + FormatException.quote(first.name())
              + ", and no time series; export the samples themselves");
    }
    Optional<UnnamedClock> clock = isNamed() ? Optional.empty() : UnnamedClock.find(source, values);
    if (clock.isEmpty()) {
      return source.holds(table.format(), Optional.empty(), plain);
    }
    OptionalDouble rate = first.rate().isPresent() ? first.rate() : clock.get().rate();
    return new SampleFile(
        table.format(),
        Optional.empty(),
        named(channels, values, rate),
        clock.get().columns(),
        source.notes());
  }

  private boolean isNamed() {
    return table.headings().stream().anyMatch(heading -> !heading.text().isEmpty());
  }

  private static List<Column> named(
      List<SampleColumn> channels, List<double[]> values, OptionalDouble rate) {
    return IntStream.range(0, channels.size())
        .mapToObj(at -> channels.get(at).named(at, rate, values.get(at)))
        .toList();
  }
}
