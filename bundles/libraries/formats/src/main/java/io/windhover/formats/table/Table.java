package io.windhover.formats.table;

import io.windhover.formats.FileSettings.DecimalMark;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Source;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A cursor over the data of a table. Recordings and conditions both come through here. */
public final class Table implements Closeable {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)((grand )?totals?|sum(me|mary)?|gesamt|average|avg|mean|mittelwert|min(imum)?|max(imum)?|count|std\\w*|end|eof)\\b.*");

  /** What stays the same when a table is read again. */
  private record Layout(String format, Rows.Opener opener, TableHead head, DecimalMark customary) {}

  private final Source source;
  private final Layout layout;
  private final Rows rows;
  private final Row row;
  private final Numbers numbers;
  private final int columns;
  private final int required;

  /** The first column of numbers or times; -1 if there is none. */
  private final int firstValues;

  private int toSkip;
  private long repeatedHeader;

  private Table(Source source, Layout layout) throws IOException {
    this.source = source;
    this.layout = layout;
    row = new Row(source);
    columns = layout.head.headings().size();
    numbers = new Numbers(this, columns, layout.customary);
    toSkip = layout.head.rows();
    firstValues =
        IntStream.range(0, columns)
            .filter(at -> layout.head.samples(at).stream().anyMatch(Cells::isValue))
            .findFirst()
            .orElse(-1);
    rows = layout.opener.open();
    required = rows.omitsEmptyCells() ? 0 : layout.head.requiredCells();
  }

  /** The rows of a workbook's sheet. */
  public static Table ofSheet(Source source, Rows.Opener opener) throws IOException {
    return new Table(
        source, new Layout("XLSX", opener, head(source, opener, false, true), DecimalMark.POINT));
  }

  static Table ofText(Source source) throws IOException {
    char separator = Dialect.separator(source);
    Rows.Opener opener = () -> new TextRows(source, separator, true);
    TableHead head = head(source, opener, separator == TextRows.SPACES, false);
    // Excel parts cells with semicolons where the comma is the decimal mark.
    return new Table(
        source,
        new Layout(
            head.format().isEmpty() ? "CSV" : head.format(),
            opener,
            head,
            separator == ';' ? DecimalMark.COMMA : DecimalMark.POINT));
  }

  /** A second cursor, before the first row. */
  public Table again() throws IOException {
    return new Table(source, layout);
  }

  public Source source() {
    return source;
  }

  public List<Heading> headings() {
    return layout.head.headings();
  }

  /** The row in hand, which changes as the cursor moves. */
  public Row row() {
    return row;
  }

  /** Moves to the next row that holds more than gaps; false at the end. */
  public boolean nextFilled() throws IOException {
    while (next()) {
      for (int column = 0; column < row.count(); column++) {
        if (endsInDigit(column)) {
          return true;
        }
      }
      // Only now is it worth making text of the cells.
      if (row.width() > 0 && !row.texts().stream().allMatch(Cells::isGap)) {
        return true;
      }
    }
    return false;
  }

  /** The number in a cell of the row in hand, or NaN for a gap. */
  public double number(int column) throws IOException {
    return numbers.read(row, column);
  }

  /**
   * Whether the table's first rows have what begins like a number in this column, or nothing but
   * gaps.
   */
  public boolean mayHoldValues(int column) {
    List<String> samples = layout.head.samples(column);
    return samples.isEmpty()
        || samples.stream()
            .anyMatch(cell -> Cells.isValue(cell) || Character.isDigit(cell.charAt(0)));
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  String format() {
    return layout.format;
  }

  TableHead head() {
    return layout.head;
  }

  Numbers numbers() {
    return numbers;
  }

  /** Whether the row in hand has a cell for each column, where a blank line has only one. */
  boolean hasAllCells() {
    return row.count() >= (rows.omitsEmptyCells() ? 1 : Math.max(2, columns));
  }

  /** The first line so far on which the header stands again; zero if there is none. */
  long repeatedHeader() {
    return repeatedHeader;
  }

  /** Moves to the next row, which may be empty, past comments and repeated headers. */
  boolean next() throws IOException {
    while (rows.read(row)) {
      if (toSkip > 0) {
        toSkip--;
        continue;
      }
      if (!row.beginsLikeValue(0) && row.width() > 0) {
        if (isPassedOver()) {
          continue;
        }
        if (isFooter()) {
          return skipFooter();
        }
      }
      if (row.count() > columns && hasNotesBeside()) {
        source.note("cells to the right of the table are left out");
        row.cutAt(columns);
      }
      int width = row.width();
      if (width > columns || (width > 0 && row.count() < required)) {
        throw row.error(
            "has "
                + Math.max(width, Math.min(row.count(), columns))
                + " cells, but the table has "
                + columns
                + " columns");
      }
      return true;
    }
    return false;
  }

  /**
   * Whether an empty column sets further cells apart. A spreadsheet gives all rows one length,
   * which a stray separator does not.
   */
  private boolean hasNotesBeside() {
    return row.width() > columns
        && row.isEmpty(columns)
        && (rows.omitsEmptyCells()
            || (layout.head.data().size() > 1
                && layout.head.data().stream()
                    .allMatch(line -> line.cells().size() == row.count())));
  }

  private boolean endsInDigit(int column) {
    return row.beginsLikeValue(column) && Character.isDigit(row.bytes()[row.end(column) - 1]);
  }

  private boolean isPassedOver() {
    String first = row.text(0);
    if (Opening.isComment(first)) {
      // A row of hashes is a number that did not fit its cell.
      return !first.matches("#{3,}") || row.width() < columns;
    }
    boolean repeated =
        layout.head.above().stream().anyMatch(line -> line.cell(0).equals(first))
            && layout.head.has(row.texts());
    if (repeated && repeatedHeader == 0) {
      repeatedHeader = row.line();
    }
    return repeated;
  }

  private boolean isFooter() {
    if (firstValues < 0 || row.beginsLikeValue(firstValues)) {
      return false;
    }
    int label = firstFilled();
    String text = row.text(label);
    return label <= firstValues
        && !Cells.isValue(row.text(firstValues))
        && Cells.isWord(text)
        && (SUMMARY.matcher(text).matches()
            || (label == firstValues && row.width() == label + 1 && columns > label + 1));
  }

  private int firstFilled() {
    return IntStream.range(0, row.count()).filter(at -> !row.isEmpty(at)).findFirst().orElse(0);
  }

  /** Totals and closing words end the table, provided that no data follows them. */
  private boolean skipFooter() throws IOException {
    FormatException amidData = row.error(firstFilled(), "stands among the data; remove that row");
    source.note("line " + row.line() + " and any below it are left out, as they hold no data");
    while (rows.read(row)) {
      if (Cells.isValue(row.text(firstValues))) {
        throw amidData;
      }
    }
    return false;
  }

  private static TableHead head(Source source, Rows.Opener opener, boolean spaced, boolean ragged)
      throws IOException {
    List<Opening.Line> lines = Opening.read(source, opener);
    TableHead head = lines.isEmpty() ? null : new HeadFinder(lines, spaced, ragged).find();
    if (head == null || head.headings().isEmpty()) {
      throw new FormatException(source.path(), "is empty", true);
    }
    return head;
  }
}
