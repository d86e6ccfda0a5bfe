package io.windhover.formats;

import java.util.List;

/**
 * One row of a text table.
 *
 * @param line where it starts, from 1
 */
record Row(long line, List<String> cells) {
  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean isEmpty() {
    return width() == 0;
  }

  boolean isComment() {
    return !cells.isEmpty() && cells.get(0).startsWith("#") && !Cells.isGap(cells.get(0));
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
