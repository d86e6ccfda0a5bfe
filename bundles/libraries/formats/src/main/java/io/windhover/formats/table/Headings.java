package io.windhover.formats.table;

import io.windhover.formats.table.Opening.Line;
import io.windhover.formats.time.TimeOfDay;
import io.windhover.formats.time.Timestamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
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

  private static List<String> aligned(Line line, List<Line> rows, boolean spaced) {
    if (!spaced) {
      return line.cells().subList(0, line.width());
    }
    // Spaces make a cell of a comment's mark.
    List<String> cells = new ArrayList<>(line.filled());
    int width = rows.isEmpty() ? cells.size() : rows.get(0).width();
    if (cells.size() == width - 1) {
      withoutHeading(rows).ifPresent(column -> cells.add(column, ""));
    }
    return cells.size() > width && upToUnits(cells).size() == width ? upToUnits(cells) : cells;
  }

  /** The date of a timestamp that a space has parted, or the row names that R writes. */
  private static OptionalInt withoutHeading(List<Line> rows) {
    Line row = rows.get(0);
    boolean numbered =
        rows.size() > 2
            && IntStream.range(0, rows.size())
                .allMatch(at -> rows.get(at).cell(0).equals(String.valueOf(at + 1)));
    return IntStream.range(0, row.width() - 1)
        .filter(
            column ->
                numbered
                    || (Timestamp.parse(row.cell(column)).isPresent()
                        && TimeOfDay.parse(row.cell(column + 1)).isPresent()))
        .findFirst();
  }

  /** Joins the words of names such as "Acc X (g)", each of which ends with its unit. */
  private static List<String> upToUnits(List<String> words) {
    return List.of(String.join(" ", words).split("(?<=[\\])]) "));
  }
}
