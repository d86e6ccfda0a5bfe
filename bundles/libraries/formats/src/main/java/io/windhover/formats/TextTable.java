package io.windhover.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a text table row by row. Recordings and conditions both come through here. */
final class TextTable implements Closeable {
  private static final int OPENING_CHARACTERS = 1 << 16;
  private static final int OPENING_ROWS = 100;
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final Path file;
  private final Dialect dialect;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final List<Heading> headings;
  private long line;
  private boolean sawPoint;
  private boolean sawComma;
  private @Nullable FormatException doubt;
  private boolean commaIsDecimal;

  private TextTable(Path file, BufferedReader text) throws IOException {
    this.file = file;
    dialect = Dialect.of(file, opening(text));
    commaIsDecimal = dialect == Dialect.SEMICOLON;
    reader = dialect.open(text);
    records = reader.iterator();
    List<Row> opening = new ArrayList<>();
    for (long cells = 0; opening.size() < OPENING_ROWS && cells < OPENING_CHARACTERS; ) {
      Row row = parseRow();
      if (row == null) {
        break;
      }
      opening.add(row);
      cells += row.cells().size();
    }
    TableHead head = TableHead.of(opening);
    headings = head.headings();
    ahead.addAll(opening.subList(head.rows(), opening.size()));
    Limits.checkChannels(file, headings.size());
    if (headings.isEmpty()) {
      throw new FormatException(file, "is empty", true);
    }
    if (headings.stream().anyMatch(heading -> heading.text().indexOf('\ufffd') >= 0)) {
      throw new FormatException(file, "the header is not in UTF-8; save the file as UTF-8");
    }
  }

  static TextTable open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      in.mark(2);
      boolean wide = hasWideMark(new String(in.readNBytes(2), StandardCharsets.ISO_8859_1));
      in.reset();
      Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
      return new TextTable(file, new BufferedReader(new InputStreamReader(in, charset)));
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** Whether bytes, one character each, begin with the byte-order mark of UTF-16. */
  static boolean hasWideMark(String head) {
    return head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff");
  }

  Path file() {
    return file;
  }

  List<Heading> headings() {
    return headings;
  }

  /** The next row, which is either empty or has every column; null at the end. */
  @Nullable Row next() throws IOException {
    Row row;
    do {
      row = ahead.isEmpty() ? parseRow() : ahead.poll();
    } while (row != null && row.cell(0).startsWith("# "));
    if (row == null) {
      if (doubt != null && !commaIsDecimal) {
        throw doubt;
      }
      return null;
    }
    if (row.width() > headings.size() || (row.cells().size() < headings.size() && !row.isEmpty())) {
      throw error(
          row,
          "has "
              + row.cells().size()
              + " cells, but the table has "
              + headings.size()
              + " columns");
    }
    return row;
  }

  /** The next row that is not empty; null at the end. */
  @Nullable Row nextFilled() throws IOException {
    Row row = next();
    while (row != null && row.isEmpty()) {
      row = next();
    }
    return row;
  }

  /** The number in a cell, or NaN for a gap. */
  double number(Row row, int column) throws IOException {
    String cell = row.cell(column);
    if (!Cells.isNumber(cell)) {
      if (Cells.isGap(cell)) {
        return Double.NaN;
      }
      throw error(row, column, "is not a number; write it like 1234.5, or leave it empty");
    }
    boolean comma = cell.indexOf(',') >= 0;
    sawComma |= comma;
    sawPoint |= cell.indexOf('.') >= 0;
    if (sawComma && sawPoint) {
      throw error(
          row, column, "mixes commas and points with earlier numbers; remove any thousands marks");
    }
    if (comma && !commaIsDecimal) {
      commaIsDecimal = !MAYBE_THOUSANDS.matcher(cell).matches();
      if (doubt == null) {
        doubt =
            error(
                row, column, "may have a decimal comma or a thousands mark; write decimal points");
      }
    }
    return Double.parseDouble(comma ? cell.replace(',', '.') : cell);
  }

  FormatException error(Row row, int column, String cause) throws IOException {
    String place = "line " + row.line() + ", column " + (column + 1) + ": ";
    return new FormatException(
        file, place + FormatException.quote(row.cell(column)) + " " + cause, isCutOff(row));
  }

  private FormatException error(Row row, String cause) throws IOException {
    return new FormatException(file, "line " + row.line() + ": " + cause, isCutOff(row));
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** Whether the file ends within this row, with no line end. */
  private boolean isCutOff(Row row) throws IOException {
    try (BinaryFile bytes = new BinaryFile(file)) {
      if (row.line() < line || records.hasNext() || bytes.size() < 2) {
        return false;
      }
      ByteBuffer end = bytes.read(bytes.size() - 2, 2, ByteOrder.BIG_ENDIAN, "the end");
      byte last = end.get(1) == 0 ? end.get(0) : end.get(1);
      return last != '\n' && last != '\r';
    } catch (CsvParseException laterRowIsWorse) {
      return false;
    }
  }

  private @Nullable Row parseRow() throws IOException {
    try {
      if (!records.hasNext()) {
        return null;
      }
      CsvRecord record = records.next();
      line = record.getStartingLineNumber();
      return new Row(line, dialect.cells(record));
    } catch (UncheckedIOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    } catch (CsvParseException e) {
      throw new FormatException(
          file,
          "line "
              + (line + 1)
              + ": a quote is not closed, or the line is over the limit of "
              + Dialect.MAX_LINE
              + " characters or "
              + Limits.CHANNELS
              + " columns");
    }
  }

  /** Drops a byte-order mark, and peeks at the first lines. */
  private static String opening(BufferedReader text) throws IOException {
    text.mark(1);
    if (text.read() != '\ufeff') {
      text.reset();
    }
    char[] characters = new char[OPENING_CHARACTERS];
    text.mark(characters.length);
    int length = Math.max(0, text.read(characters));
    text.reset();
    return new String(characters, 0, length)
        .lines()
        .limit(OPENING_ROWS)
        .collect(Collectors.joining("\n"));
  }
}
