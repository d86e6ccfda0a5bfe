package io.windhover.formats.table;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Bytes;
import io.windhover.formats.source.Lines;
import io.windhover.formats.source.Source;
import java.io.IOException;

/** Divides lines into cells. A cell in quotes may hold separators, line ends and doubled quotes. */
public final class TextRows implements Rows {
  /** As a separator: any run of spaces and tabs. */
  static final char SPACES = ' ';

  /** As a separator: there is a single column. */
  static final char NONE = '\uffff';

  private static final int MAX_LINES_IN_A_ROW = 100;

  private final Lines lines;
  private final char separator;
  private final boolean quoted;

  /** Without {@code quoted}, a quote is a character like any other. */
  public TextRows(Source source, char separator, boolean quoted) throws IOException {
    lines = new Lines(source);
    this.separator = separator;
    this.quoted = quoted;
  }

  @Override
  public boolean read(Row row) throws IOException {
    if (!lines.next()) {
      return false;
    }
    if (lines.start() < lines.end() && lines.bytes()[lines.start()] == 0) {
      // A copy may reserve the whole length first, and fill it in later.
      throw lines.unfinished("zero bytes stand in place of text");
    }
    long line = lines.number();
    row.begin(lines.bytes(), line, lines.isCutOff());
    while (!split(row, lines.start(), lines.end(), separator, quoted)) {
      if (lines.number() - line == MAX_LINES_IN_A_ROW || !lines.extend()) {
        throw row.error("a quote is not closed");
      }
      row.begin(lines.bytes(), line, lines.isCutOff());
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** Adds the cells of a stretch of the row's bytes; false if a quote stays open. */
  static boolean split(Row row, int from, int to, char separator, boolean quoted)
      throws FormatException {
    return separator == SPACES
        ? splitAtSpaces(row, from, to)
        : splitAt(row, from, to, separator, quoted);
  }

  private static boolean splitAt(Row row, int from, int to, char separator, boolean quoted)
      throws FormatException {
    byte[] bytes = row.bytes();
    for (int start = from; start <= to; ) {
      while (start < to && bytes[start] == ' ') {
        start++;
      }
      int close =
          quoted && start < to && bytes[start] == '"' ? closingQuote(bytes, start, to) : start;
      if (close < 0) {
        return false;
      }
      int end = separator == NONE ? to : Bytes.find(bytes, close, to, separator);
      // A line of two quotes keeps them, or its empty cell could not be told from a blank line.
      if (close > start && afterPadding(bytes, close + 1, end) == end && to - from > 2) {
        row.add(start + 1, close);
      } else {
        row.add(start, end);
      }
      start = end + 1;
    }
    return true;
  }

  private static boolean splitAtSpaces(Row row, int from, int to) throws FormatException {
    byte[] bytes = row.bytes();
    for (int start = afterPadding(bytes, from, to); start < to; ) {
      int close = bytes[start] == '"' ? closingQuote(bytes, start, to) : -1;
      int end = close < 0 ? wordEnd(bytes, start, to) : close + 1;
      row.add(close < 0 ? start : start + 1, close < 0 ? end : close);
      start = afterPadding(bytes, end, to);
    }
    return true;
  }

  /** A unit in brackets belongs to the name before it, and holds together. */
  private static int wordEnd(byte[] bytes, int start, int to) {
    int end = start;
    while (end < to && !Row.isPadding(bytes[end])) {
      end++;
    }
    int open = isOpening(bytes[start]) ? start : afterPadding(bytes, end, to);
    if (open < to && isOpening(bytes[open]) && (open == start || bytes[start] >= 'A')) {
      for (int at = open; at < Math.min(to, open + 32); at++) {
        if (bytes[at] == ']' || bytes[at] == ')') {
          return Math.max(end, at + 1);
        }
      }
    }
    return end;
  }

  private static boolean isOpening(byte character) {
    return character == '[' || character == '(';
  }

  private static int afterPadding(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && Row.isPadding(bytes[at])) {
      at++;
    }
    return at;
  }

  private static int closingQuote(byte[] bytes, int open, int to) {
    for (int at = open + 1; at < to; at++) {
      if (bytes[at] == '"') {
        if (at + 1 == to || bytes[at + 1] != '"') {
          return at;
        }
        at++;
      }
    }
    return -1;
  }
}
