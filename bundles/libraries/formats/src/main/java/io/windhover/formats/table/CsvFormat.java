package io.windhover.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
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
      SampleRows rows = new SampleRows(table, first, time);
      OptionalDouble rate = OptionalDouble.empty();
      if (time.isPresent()) {
        rate = readTimed(table, first, time.get(), rows);
      } else {
        readUntimed(table, first, rows);
      }
      return new SampleFile("CSV", time.flatMap(TimeColumn::start), rows.columns(rate));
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

  private static OptionalDouble readTimed(
      TextTable table, Row first, TimeColumn time, SampleRows rows) throws IOException {
    SampleClock clock = new SampleClock(table.file(), "line ");
    for (Row row = first; row != null; row = table.nextFilled()) {
      clock.add(row.line(), time.seconds(row));
      rows.add(row);
    }
    return clock.rate();
  }

  /**
   * Only its place tells a row's time, so an empty row between samples is a gap. A blank line is no
   * row, unless there is one column, whose empty cell looks the same.
   */
  private static void readUntimed(TextTable table, Row first, SampleRows rows) throws IOException {
    rows.add(first);
    Row gap = new Row(0, List.of());
    long gaps = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (row.isEmpty()) {
        gaps += row.cells().size() >= table.headings().size() ? 1 : 0;
        continue;
      }
      for (; gaps > 0; gaps--) {
        rows.add(gap);
      }
      rows.add(row);
    }
  }
}
