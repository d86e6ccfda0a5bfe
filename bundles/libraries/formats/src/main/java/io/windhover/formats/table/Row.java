package io.windhover.formats.table;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Decimals;
import io.windhover.formats.source.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The row in hand. Its cells are stretches of bytes, so that numbers are read without any copy. */
public final class Row {
  /** As many as a sheet of Excel has. */
  public static final int MAX_CELLS = 1 << 14;

  private final Source source;
  private byte[] bytes = new byte[0];
  private int[] bounds = new int[32];
  private final BitSet typed = new BitSet();
  private boolean anyTyped;
  private int count;
  private long line;
  private boolean cutOff;

  public Row(Source source) {
    this.source = source;
  }

  /**
   * Starts another row, with no cells yet.
   *
   * @param cutOff whether the file ends within it
   */
  public void begin(byte[] bytes, long line, boolean cutOff) {
    this.bytes = bytes;
    this.line = line;
    this.cutOff = cutOff;
    count = 0;
    if (anyTyped) {
      typed.clear();
      anyTyped = false;
    }
  }

  /** Adds a cell, without its padding. */
  public void add(int from, int to) throws FormatException {
    if (2 * count == bounds.length) {
      if (count >= MAX_CELLS) {
        throw source.error("line " + line + ": has more than the limit of " + MAX_CELLS + " cells");
      }
      bounds = Arrays.copyOf(bounds, 4 * count);
    }
    int start = from;
    int end = to;
    while (start < end && isPadding(bytes[start])) {
      start++;
    }
    while (end > start && isPadding(bytes[end - 1])) {
      end--;
    }
    bounds[2 * count] = start;
    bounds[2 * count++ + 1] = end;
  }

  /** Marks a cell as a number by its type, so that a point in it is a decimal one. */
  public void markTyped(int column) {
    typed.set(column);
    anyTyped = true;
  }

  /** From 1. */
  public long line() {
    return line;
  }

  /** Whether the file ends within it. */
  public boolean isCutOff() {
    return cutOff;
  }

  public int count() {
    return count;
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    int width = count;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  public boolean isEmpty(int column) {
    return start(column) == end(column);
  }

  /** Empty beyond the last cell. */
  public String text(int column) {
    return Cells.clean(source.decode(bytes, start(column), end(column)));
  }

  public List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  /** NaN unless the cell is a plain number with no other mark than this. */
  public double plainNumber(int column, char mark) {
    return Decimals.parse(bytes, start(column), end(column), isTyped(column) ? '.' : mark);
  }

  /** What is wrong with a cell, as in "is not a number". */
  public FormatException error(int column, String cause) {
    return new FormatException(
        source.path(),
        "line "
            + line
            + ", column "
            + (column + 1)
            + ": "
            + FormatException.quote(text(column))
            + " "
            + cause,
        cutOff);
  }

  FormatException error(String cause) {
    return new FormatException(source.path(), "line " + line + ": " + cause, cutOff);
  }

  /** Leaves out the cells from this one on. */
  void cutAt(int column) {
    count = Math.min(count, column);
  }

  boolean isTyped(int column) {
    return anyTyped && typed.get(column);
  }

  /** Whether a cell begins as numbers and times do. */
  boolean beginsLikeValue(int column) {
    return !isEmpty(column) && bytes[start(column)] >= '+' && bytes[start(column)] <= '9';
  }

  byte[] bytes() {
    return bytes;
  }

  int start(int column) {
    return column < count ? bounds[2 * column] : 0;
  }

  int end(int column) {
    return column < count ? bounds[2 * column + 1] : 0;
  }

  /** Spaces and control characters, such as the end mark of DOS. */
  static boolean isPadding(byte character) {
    return character >= 0 && character <= ' ';
  }
}
