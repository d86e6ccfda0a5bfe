package io.windhover.formats.table;

import io.windhover.formats.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The first rows of a table as text, from which its layout is decided. */
final class Opening {
  /**
   * The opening ends with so many rows in a run that begin like numbers, or else at these limits.
   */
  static final int RUN = 100;

  static final int ROWS = 1000;
  static final int BYTES = 1 << 18;
  private static final int CELLS = 1 << 15;

  /**
   * A row that is not empty.
   *
   * @param index how many rows stand above it, empty ones included
   * @param cells without the mark of a comment
   */
  record Line(int index, List<String> cells, boolean comment) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean hasValue() {
      return !comment && cells.stream().anyMatch(Cells::isValue);
    }

    boolean isAllGaps() {
      return !comment && cells.stream().allMatch(Cells::isGap);
    }
  }

  private Opening() {}

  static List<Line> read(Source source, Rows.Opener opener) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (Rows rows = opener.open()) {
      Row row = new Row(source);
      long cells = 0;
      int run = 0;
      long bytes = 0;
      for (int index = 0;
          run < RUN && lines.size() < ROWS && cells < CELLS && bytes < BYTES && rows.read(row);
          index++) {
        if (row.width() > 0) {
          lines.add(line(index, row.texts()));
          run = row.beginsLikeValue(0) ? run + 1 : 0;
          cells += row.count();
          bytes += row.end(row.count() - 1) - row.start(0);
        }
      }
    }
    return lines;
  }

  /** The later half, and at most so many: titles stand at the top. */
  static <T> List<T> lastOf(List<T> all, int most) {
    return all.subList(Math.max(all.size() / 2, all.size() - most), all.size());
  }

  /** A cell such as #1 or #N/A begins no comment. */
  static boolean isComment(String firstCell) {
    return (firstCell.startsWith("#") || firstCell.startsWith("%"))
        && !Cells.isGap(firstCell)
        && !Cells.isWhole(firstCell.substring(1));
  }

  private static Line line(int index, List<String> texts) {
    List<String> cells = new ArrayList<>(texts);
    boolean comment = isComment(cells.get(0));
    if (comment) {
      cells.set(0, cells.get(0).replaceFirst("^[#%]+ *", ""));
    }
    return new Line(index, cells, comment);
  }
}
