package io.windhover.formats.table;

import io.windhover.formats.table.Opening.Line;
import io.windhover.formats.time.TimeOfDay;
import io.windhover.formats.time.Timestamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes a heading for each column from the rows of a header. */
final class Headings {
  private Headings() {}

  /** {@code ragged} rows end with their last value. */
  static List<Heading> unnamed(List<Line> rows, boolean ragged) {
    return Collections.nCopies(
        rows.stream().mapToInt(line -> ragged ? line.width() : line.cells().size()).max().orElse(0),
        Heading.of(""));
  }

  /** {@code above} is the line over the names, and {@code rows} are the first of the data. */
  static List<Heading> of(Line above, Line names, Line units, List<Line> rows, boolean spaced) {
    List<String> texts = aligned(grouped(above, names), rows, spaced);
    List<String> unitCells = aligned(units, rows, spaced);
    return IntStream.range(0, texts.size())
        .mapToObj(
            column ->
                Heading.of(texts.get(column))
                    .withUnit(column < unitCells.size() ? unitCells.get(column) : ""))
        .toList();
  }

  /** Names that repeat get that of the group above them, which a merged cell gives only once. */
  private static Line grouped(Line groups, Line line) {
    if (Set.copyOf(line.filled()).size() == line.filled().size() || groups.filled().size() < 2) {
      return line;
    }
    List<String> cells = new ArrayList<>();
    String group = "";
    for (int column = 0; column < line.width(); column++) {
      group = groups.cell(column).isEmpty() ? group : groups.cell(column);
      cells.add(
          Collections.frequency(line.cells(), line.cell(column)) > 1
              ? (group + " " + line.cell(column)).strip()
              : line.cell(column));
    }
    return new Line(line.index(), cells, line.comment());
  }

  /** Spaces make a cell of a comment's mark, and two of a timestamp that has one heading. */
  private static List<String> aligned(Line line, List<Line> rows, boolean spaced) {
    List<String> cells =
        new ArrayList<>(spaced ? line.filled() : line.cells().subList(0, line.width()));
    if (spaced && !rows.isEmpty() && cells.size() == rows.get(0).width() - 1) {
      Line row = rows.get(0);
      IntStream.range(0, cells.size())
          .filter(
              column ->
                  Timestamp.parse(row.cell(column)).isPresent()
                      && TimeOfDay.parse(row.cell(column + 1)).isPresent())
          .findFirst()
          .ifPresent(column -> cells.add(column, ""));
    }
    return cells;
  }
}
