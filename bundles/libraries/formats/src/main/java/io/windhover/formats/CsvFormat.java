package io.windhover.formats;

import io.windhover.api.turbine.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Samples as a text table: a row for each instant, and a column for each channel. */
final class CsvFormat implements Format {
  private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0e-\\x19]");

  @Override
  public boolean recognises(String head) {
    return TextTable.hasWideMark(head) || !BINARY.matcher(head).find();
  }

  @Override
  public SampleFile read(Path file) throws IOException {
    try (TextTable table = TextTable.open(file)) {
      Row first = firstRow(table);
      Optional<TimeColumn> time = TimeColumn.find(table, first);
      Map<Integer, Doubles> values = new LinkedHashMap<>();
      for (int column = 0; column < table.headings().size(); column++) {
        if (!(time.isPresent() && time.get().occupies(column))
            && !isRowNumber(table, first, column)) {
          values.put(column, new Doubles());
        }
      }
      if (values.isEmpty()) {
        throw new FormatException(file, "has a time column, but no channel");
      }
      OptionalDouble rate = OptionalDouble.empty();
      if (time.isPresent()) {
        rate = readTimed(table, first, time.get(), values);
      } else {
        readUntimed(table, first, values);
      }
      List<Column> columns = new ArrayList<>();
      for (Map.Entry<Integer, Doubles> entry : values.entrySet()) {
        columns.add(
            column(table.headings().get(entry.getKey()), columns.size(), rate, entry.getValue()));
      }
      return new SampleFile("CSV", time.flatMap(TimeColumn::start), columns);
    }
  }

  @Override
  public Optional<Instant> time(Path file) throws IOException {
    try (TextTable table = TextTable.open(file)) {
      Row first = firstRow(table);
      Optional<TimeColumn> time = TimeColumn.find(table, first);
      if (time.isPresent()) {
        time.get().seconds(first);
      }
      return time.flatMap(TimeColumn::start);
    }
  }

  private static Row firstRow(TextTable table) throws IOException {
    Row first = table.nextFilled();
    if (first == null) {
      throw new FormatException(table.file(), "has a header, but no samples", true);
    }
    return first;
  }

  /** The index that pandas and R write first, under an empty heading. */
  private static boolean isRowNumber(TextTable table, Row first, int column) {
    List<Heading> headings = table.headings();
    return column == 0
        && headings.get(0).text().isEmpty()
        && !headings.get(headings.size() - 1).text().isEmpty()
        && Cells.isWhole(first.cell(0));
  }

  private static OptionalDouble readTimed(
      TextTable table, Row first, TimeColumn time, Map<Integer, Doubles> values)
      throws IOException {
    SampleClock clock = new SampleClock(table.file());
    for (Row row = first; row != null; row = table.nextFilled()) {
      clock.add(row, time.seconds(row));
      append(table, row, values);
    }
    return clock.rate();
  }

  /**
   * Only its place tells a row's time, so an empty row between samples is a gap. A blank line is no
   * row, unless there is one column, whose empty cell looks the same.
   */
  private static void readUntimed(TextTable table, Row first, Map<Integer, Doubles> values)
      throws IOException {
    append(table, first, values);
    Row gap = new Row(0, List.of());
    long gaps = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (row.isEmpty()) {
        gaps += row.cells().size() >= table.headings().size() ? 1 : 0;
        continue;
      }
      for (; gaps > 0; gaps--) {
        append(table, gap, values);
      }
      append(table, row, values);
    }
  }

  private static void append(TextTable table, Row row, Map<Integer, Doubles> values)
      throws IOException {
    for (Map.Entry<Integer, Doubles> entry : values.entrySet()) {
      Doubles column = entry.getValue();
      column.add(table.number(row, entry.getKey()));
      Limits.checkSamples(table.file(), (long) column.size() * table.headings().size());
    }
  }

  private static Column column(Heading heading, int index, OptionalDouble rate, Doubles values) {
    if (heading.name().isEmpty()) {
      return new Column(Column.nameAt(index), heading.unit(), rate, values.drain());
    }
    // Round brackets also hold remarks, as in "north (top)".
    boolean remark =
        heading.text().endsWith(")")
            && !heading.unit().contains("/")
            && Unit.parse(heading.unit()).isEmpty();
    return new Column(
        remark ? heading.text() : heading.name(),
        remark ? "" : heading.unit(),
        rate,
        values.drain());
  }
}
