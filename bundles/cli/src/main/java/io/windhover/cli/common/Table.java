package io.windhover.cli.common;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows in aligned columns. The last column is never padded, so it may be long. */
public final class Table {

  private final List<List<String>> rows = new ArrayList<>();

  public Table row(String... cells) {
    rows.add(Arrays.stream(cells).map(Text::printable).toList());
    return this;
  }

  /** Prints a blank line, the heading and the rows; nothing if there are no rows. */
  public void print(PrintWriter out, String heading) {
    if (rows.isEmpty()) {
      return;
    }
    out.println();
    out.println(heading);
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.append("  ").append(cell).append(" ".repeat(widths[column] - cell.length()));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
