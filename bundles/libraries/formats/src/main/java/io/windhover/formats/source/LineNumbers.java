package io.windhover.formats.source;

import java.util.Arrays;

/** The line of each row, for messages. Only where lines were skipped does it take any memory. */
public final class LineNumbers {
  private int[] rows = new int[8];
  private long[] lines = new long[8];
  private int runs;
  private int count;
  private long expected = -1;

  /** Notes the line of the next row. */
  public void add(long line) {
    if (line != expected) {
      if (runs == rows.length) {
        rows = Arrays.copyOf(rows, 2 * runs);
        lines = Arrays.copyOf(lines, 2 * runs);
      }
      rows[runs] = count;
      lines[runs++] = line;
    }
    expected = line + 1;
    count++;
  }

  /** Such as "line 7". */
  public String place(int row) {
    int found = Arrays.binarySearch(rows, 0, runs, row);
    int run = found >= 0 ? found : -found - 2;
    return "line " + (lines[run] + row - rows[run]);
  }
}
