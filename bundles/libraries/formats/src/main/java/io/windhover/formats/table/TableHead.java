package io.windhover.formats;

import io.windhover.api.turbine.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What stands above a table's data: titles and comments, a header, and a row of units.
 *
 * @param headings one for each column, with no text where the table has no header
 * @param rows how many rows come before the data
 */
record TableHead(List<Heading> headings, int rows) {
  private static final int ROWS_TO_TRUST_NUMBERING = 20;
  private static final Pattern TIME_LIKE = Pattern.compile("\\d++[-/.:]\\d++[-/.:]\\d.*");

  /** Decides from the first rows of a file. */
  static TableHead of(List<Row> opening) {
    List<Row> filled = opening.stream().filter(row -> !row.isEmpty()).toList();
    int width = filled.stream().filter(TableHead::isData).mapToInt(Row::width).max().orElse(1);
    int at = 0;
    while (at < filled.size() - 1 && isPreamble(filled.get(at), filled.get(at + 1), width)) {
      at++;
    }
    if (filled.isEmpty()) {
      return new TableHead(List.of(), 0);
    }
    Row first = filled.get(at);
    List<Row> rest = filled.subList(at + 1, filled.size());
    if (isData(first) || (first.isComment() && width == 1)) {
      boolean skipped = first.isComment() || isNumbering(first, rest);
      List<Heading> unnamed = IntStream.range(0, width).mapToObj(column -> Heading.of("")).toList();
      return new TableHead(unnamed, opening.indexOf(first) + (skipped ? 1 : 0));
    }
    Row units = !rest.isEmpty() && isUnits(rest.get(0)) ? rest.get(0) : new Row(0, List.of());
    List<Heading> headings = new ArrayList<>();
    for (int column = 0; column < first.width(); column++) {
      String text = column == 0 ? first.cell(0).replaceFirst("^# *", "") : first.cell(column);
      headings.add(Heading.of(text).withUnit(units.cell(column)));
    }
    return new TableHead(headings, opening.indexOf(units.isEmpty() ? first : units) + 1);
  }

  /** A comment, unless it is a header as NumPy writes it; or a title in a cell of its own. */
  private static boolean isPreamble(Row row, Row next, int width) {
    if (row.isComment()) {
      return width == 1 || row.width() != width || !isData(next);
    }
    return row.width() == 1 && !isData(row) && (width > 1 || row.cell(0).startsWith("sep="));
  }

  /** Names may be whole numbers, but never fractions or times. */
  private static boolean isData(Row row) {
    return !row.isComment()
        && (row.cells().stream().allMatch(cell -> Cells.isNumber(cell) || Cells.isGap(cell))
            || row.cells().stream().anyMatch(TableHead::isNeverAName));
  }

  private static boolean isNeverAName(String cell) {
    return (Cells.isNumber(cell) && !Cells.isWhole(cell))
        || TIME_LIKE.matcher(cell).matches()
        || Timestamps.parse(cell).isPresent();
  }

  /** A header of 0, 1, 2 or 1, 2, 3 above rows of fractions. */
  private static boolean isNumbering(Row row, List<Row> rest) {
    int from = row.cell(0).equals("0") ? 0 : 1;
    return row.width() > 1
        && IntStream.range(0, row.width())
            .allMatch(column -> row.cell(column).equals(String.valueOf(from + column)))
        && rest.size() >= ROWS_TO_TRUST_NUMBERING
        && rest.stream().noneMatch(other -> Cells.isWhole(other.cell(1)));
  }

  private static boolean isUnits(Row row) {
    return row.cells().stream().noneMatch(cell -> Cells.isNumber(cell) || isNeverAName(cell))
        && row.cells().stream()
            .map(cell -> cell.replaceAll("[\\[\\]()]", ""))
            .anyMatch(unit -> Unit.parse(unit).isPresent() || unit.matches("-|s|kW|deg|°C?"));
  }
}
