package io.windhover.formats.xlsx;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.Cells;
import io.windhover.formats.table.Row;
import io.windhover.formats.table.Table;
import io.windhover.formats.table.TableFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An Excel workbook (Office Open XML), of which one sheet is read. */
public final class XlsxFormat implements TableFormat {
  private static final int ROWS_TO_LOOK_AT = 300;
  private static final int ROWS_OF_A_SERIES = 9;

  /** How much a sheet looks like a table of data, from least to most. */
  private enum Likeness {
    NO_NUMBERS,
    /** Such as a list of settings. */
    FEW_NUMBERS,
    TABLE
  }

  @Override
  public boolean recognises(String head) {
    return head.startsWith("PK\u0003\u0004");
  }

  @Override
  public Table open(Source source) throws IOException {
    Workbook workbook = new Workbook(source);
    Workbook.Sheet sheet = sheet(source, workbook);
    if (workbook.sheets().size() > 1) {
      source.note("the sheet " + FormatException.quote(sheet.name()) + " is read");
    }
    return Table.ofSheet(source, () -> new SheetRows(source, workbook, sheet));
  }

  /** The configured sheet, else the only visible one that holds data. */
  private static Workbook.Sheet sheet(Source source, Workbook workbook) throws IOException {
    Optional<String> wanted = source.settings().sheet();
    if (wanted.isPresent()) {
      return workbook.sheets().stream()
          .filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.get()))
          .findFirst()
          .orElseThrow(
              () ->
                  source.error(
                      "has no sheet "
                          + FormatException.quote(wanted.get())
                          + choice(source, workbook.sheets())));
    }
    List<Workbook.Sheet> visible =
        workbook.sheets().stream().filter(sheet -> !sheet.hidden()).toList();
    if (visible.size() == 1) {
      return visible.get(0);
    }
    TreeMap<Likeness, List<Workbook.Sheet>> byLikeness = new TreeMap<>();
    for (Workbook.Sheet sheet : visible) {
      byLikeness
          .computeIfAbsent(likeness(source, workbook, sheet), key -> new ArrayList<>())
          .add(sheet);
    }
    if (byLikeness.isEmpty() || byLikeness.lastKey() == Likeness.NO_NUMBERS) {
      throw source.error("has no visible sheet with numbers");
    }
    List<Workbook.Sheet> best = byLikeness.lastEntry().getValue();
    if (best.size() > 1) {
      throw source.error("has several sheets with data" + choice(source, best));
    }
    return best.get(0);
  }

  private static Likeness likeness(Source source, Workbook workbook, Workbook.Sheet sheet)
      throws IOException {
    try (SheetRows rows = new SheetRows(source, workbook, sheet)) {
      Row row = new Row(source);
      int withValues = 0;
      for (int count = 0; count < ROWS_TO_LOOK_AT && rows.read(row); count++) {
        long values = row.texts().stream().filter(Cells::isValue).count();
        withValues += values > 0 ? 1 : 0;
        if ((values > 1 && withValues > 1) || withValues == ROWS_OF_A_SERIES) {
          return Likeness.TABLE;
        }
      }
      return withValues > 0 ? Likeness.FEW_NUMBERS : Likeness.NO_NUMBERS;
    }
  }

  private static String choice(Source source, List<Workbook.Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> FormatException.quote(sheet.name()))
        .collect(
            Collectors.joining(", ", "; " + source.settings().set("sheet") + " to one of ", ""));
  }
}
