package io.windhover.formats;

import io.windhover.api.turbine.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Gathers a table's rows into channels, leaving out times, row numbers and remarks. */
final class SampleRows {
  /** The empty name is what pandas and R write. */
  private static final Pattern ROW_NUMBER = Pattern.compile("|index|row|record|sample|n[or]");

  private final TextTable table;
  private final Row first;
  private final Map<Integer, Doubles> channels = new LinkedHashMap<>();
  private final List<Integer> remarks = new ArrayList<>();
  private final boolean countsRows;
  private long count;

  SampleRows(TextTable table, Row first, Optional<TimeColumn> time) throws FormatException {
    this.table = table;
    this.first = first;
    boolean numbered = hasRowNumbers(table.headings(), first);
    countsRows = numbered && time.isEmpty();
    for (int column = numbered ? 1 : 0; column < table.headings().size(); column++) {
      if (time.isPresent() && time.get().occupies(column)) {
        continue;
      }
      // Without times, words may name the sensor of each row, and must not be passed over.
      if (time.isPresent() && isWord(first.cell(column))) {
        remarks.add(column);
      } else {
        channels.put(column, new Doubles());
      }
    }
    if (channels.isEmpty()) {
      throw new FormatException(table.file(), "has a time column, but no column of numbers");
    }
  }

  void add(Row row) throws IOException {
    Limits.checkSamples(table.file(), (count + 1) * table.headings().size());
    if (countsRows
        && !row.isEmpty()
        && table.number(row, 0) != table.number(first, 0) + (double) count) {
      throw table.error(row, 0, "breaks the run of row numbers; split the file there");
    }
    for (int column : remarks) {
      if (Cells.isNumber(row.cell(column))) {
        throw table.error(
            first, column, "is not a number, though its column has one on line " + row.line());
      }
    }
    for (Map.Entry<Integer, Doubles> channel : channels.entrySet()) {
      channel.getValue().add(table.number(row, channel.getKey()));
    }
    count++;
  }

  List<Column> columns(OptionalDouble rate) {
    List<Column> columns = new ArrayList<>();
    channels.forEach(
        (column, values) ->
            columns.add(
                column(table.headings().get(column), columns.size(), rate, values.drain())));
    return columns;
  }

  private static boolean hasRowNumbers(List<Heading> headings, Row first) {
    return headings.size() > 1
        && !headings.get(1).text().isEmpty()
        && ROW_NUMBER.matcher(Heading.key(headings.get(0).text())).matches()
        && Cells.isWhole(first.cell(0));
  }

  private static boolean isWord(String cell) {
    return !Cells.isGap(cell) && Character.isLetter(cell.charAt(0));
  }

  private static Column column(Heading heading, int index, OptionalDouble rate, double[] values) {
    if (heading.name().isEmpty()) {
      return new Column(Column.nameAt(index), heading.unit(), rate, values);
    }
    // Round brackets also hold a part of the name, as in "north (top)".
    boolean noUnit =
        heading.text().endsWith(")")
            && !heading.unit().contains("/")
            && Unit.parse(heading.unit()).isEmpty();
    return noUnit
        ? new Column(heading.text(), "", rate, values)
        : new Column(heading.name(), heading.unit(), rate, values);
  }
}
