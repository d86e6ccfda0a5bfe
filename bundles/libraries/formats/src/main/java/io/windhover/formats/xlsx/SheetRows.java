package io.windhover.formats.xlsx;

import io.windhover.formats.source.Source;
import io.windhover.formats.table.Row;
import io.windhover.formats.table.Rows;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of a sheet, with each cell as the text that stands for its value. */
final class SheetRows implements Rows {
  private static final int MAX_ROW_BYTES = 1 << 18;
  private static final int MAX_ROWS = 1 << 20;

  private record Cell(int column, int start, int end, boolean number) {}

  private final Workbook workbook;
  private final Part part;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final List<Cell> cells = new ArrayList<>();
  private int line;

  /** The number of the row whose cells are next in the file. */
  private int stored;

  SheetRows(Source source, Workbook workbook, Workbook.Sheet sheet) throws IOException {
    this.workbook = workbook;
    part = Part.require(source, sheet.part());
  }

  @Override
  public boolean read(Row row) throws IOException {
    if (stored == line && !findRow()) {
      return false;
    }
    bytes.reset();
    cells.clear();
    // A sheet leaves out its blank rows.
    if (++line == stored) {
      for (int level = part.level(); part.next(level); ) {
        if (part.is("c")) {
          readCell();
        }
      }
    }
    row.begin(bytes.toByteArray(), line, false);
    for (Cell cell : cells) {
      // Styled but empty cells may reach to the sheet's last column.
      if (cell.start == cell.end && row.count() > 0) {
        continue;
      }
      while (row.count() < cell.column) {
        row.add(0, 0);
      }
      row.add(cell.start, cell.end);
      if (cell.number) {
        row.markTyped(cell.column);
      }
    }
    return true;
  }

  @Override
  public boolean omitsEmptyCells() {
    return true;
  }

  @Override
  public void close() throws IOException {
    part.close();
  }

  private boolean findRow() throws IOException {
    while (part.next(0)) {
      if (part.is("row")) {
        stored = part.attribute("r").isEmpty() ? line + 1 : whole(part.attribute("r"));
        if (stored <= line || stored > MAX_ROWS) {
          throw part.error("the row after row " + line + " has a wrong number");
        }
        return true;
      }
    }
    return false;
  }

  private void readCell() throws IOException {
    int next = cells.isEmpty() ? 0 : cells.get(cells.size() - 1).column + 1;
    int column = part.attribute("r").isEmpty() ? next : column(part.attribute("r"));
    if (column < next || column >= Row.MAX_CELLS || bytes.size() > MAX_ROW_BYTES) {
      throw part.error(
          "row "
              + line
              + " has a cell out of place, or is over the limit of "
              + MAX_ROW_BYTES
              + " bytes");
    }
    String type = part.attribute("t");
    int style = whole(part.attribute("s"));
    String value = value(type);
    Optional<String> time = Optional.empty();
    boolean number = type.isEmpty() || type.equals("n");
    if (number) {
      time = workbook.dates().time(style, value);
    }
    int start = bytes.size();
    bytes.writeBytes(time.orElse(value).getBytes(StandardCharsets.UTF_8));
    cells.add(new Cell(column, start, bytes.size(), number && time.isEmpty()));
  }

  private String value(String type) throws IOException {
    String value = "";
    boolean formula = false;
    for (int level = part.level(); part.next(level); ) {
      formula |= part.is("f");
      value = part.is("v") || part.is("is") ? part.text() : value;
    }
    if (value.isEmpty()) {
      return formula && !type.equals("str") ? "=a formula that was never calculated" : "";
    }
    return switch (type) {
      case "s" ->
          workbook
              .text(whole(value))
              .orElseThrow(() -> part.error("row " + line + " refers to a text that is missing"));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      case "e" -> "#N/A";
      default -> value;
    };
  }

  /** From 0, for a reference such as AB12. */
  private static int column(String reference) {
    int column = 0;
    for (int at = 0;
        at < Math.min(4, reference.length())
            && reference.charAt(at) >= 'A'
            && reference.charAt(at) <= 'Z';
        at++) {
      column = 26 * column + reference.charAt(at) - 'A' + 1;
    }
    return column - 1;
  }

  /** Negative unless it is a whole number. */
  private static int whole(String text) {
    boolean digits =
        !text.isEmpty()
            && text.length() < 10
            && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    return digits ? Integer.parseInt(text) : -1;
  }
}
