package io.windhover.formats.table;

import io.windhover.formats.FileSettings.DecimalMark;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of a table. Each column keeps to one decimal mark. Where a number such as 1.234
 * comes before one that shows the mark, the rest of the table is asked.
 */
final class Numbers {
  private static final char UNKNOWN = '\uffff';
  private static final int ROWS_TO_TRUST_NEIGHBOURS = 1000;

  /** What the table shows of its marks. */
  private static final class Survey {
    private final Map<Integer, DecimalMark> shown = new HashMap<>();

    /** The columns with whole numbers of three digits, beside which 1.234 looks like a thousand. */
    private final BitSet hundreds = new BitSet();

    void add(int column, String cell) {
      Numeral.of(cell)
          .filter(numeral -> !numeral.ambiguous())
          .flatMap(Numeral::mark)
          .ifPresent(mark -> shown.put(column, mark));
      if (cell.length() == 3 && Cells.isWhole(cell)) {
        hundreds.set(column);
      }
    }
  }

  private final Table table;
  private final DecimalMark customary;
  private final char[] marks;
  private @Nullable Survey survey;

  /** {@code customary} is the mark that goes with the table's separator. */
  Numbers(Table table, int columns, DecimalMark customary) {
    this.table = table;
    this.customary = customary;
    marks = new char[columns];
    Arrays.fill(marks, table.source().settings().decimal().map(Numeral::symbol).orElse(UNKNOWN));
  }

  /** NaN unless the cell is a number of the simplest kind. */
  double quickly(Row row, int column) {
    return row.plainNumber(column, marks[column]);
  }

  /** NaN for a gap. */
  double read(Row row, int column) throws IOException {
    double quick = quickly(row, column);
    if (!Double.isNaN(quick) || row.isEmpty(column) || Cells.isGap(row.text(column))) {
      return quick;
    }
    return Double.parseDouble(plain(row, column));
  }

  /** The cell's number as Java writes them. */
  String plain(Row row, int column) throws IOException {
    Numeral numeral =
        Numeral.of(row.text(column))
            .orElseThrow(
                () ->
                    row.error(column, "is not a number; write it like 1234.5, or leave it empty"));
    if (numeral.mark().isEmpty() || row.isTyped(column)) {
      return numeral.plain(DecimalMark.POINT);
    }
    DecimalMark own = numeral.mark().get();
    if (marks[column] == UNKNOWN) {
      marks[column] = Numeral.symbol(numeral.ambiguous() ? decide(row, column, own) : own);
    }
    DecimalMark decimal = marks[column] == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
    if (own != decimal && !numeral.ambiguous()) {
      throw row.error(
          column,
          "mixes commas and points: the decimal mark of its column is a "
              + decimal.name().toLowerCase(Locale.ROOT));
    }
    return numeral.plain(decimal);
  }

  private DecimalMark decide(Row row, int column, DecimalMark own) throws IOException {
    if (survey == null) {
      survey = survey();
    }
    DecimalMark inColumn = survey.shown.get(column);
    Set<DecimalMark> elsewhere = Set.copyOf(survey.shown.values());
    if (inColumn != null || elsewhere.size() == 1) {
      return inColumn != null ? inColumn : elsewhere.iterator().next();
    }
    if (elsewhere.isEmpty() && own == customary && !survey.hundreds.get(column)) {
      return own;
    }
    throw row.error(
        column,
        "may have a decimal "
            + own.name().toLowerCase(Locale.ROOT)
            + " or a thousands mark; "
            + table.source().settings().set("decimal")
            + " to point or comma");
  }

  private Survey survey() throws IOException {
    Survey found = new Survey();
    try (Table all = table.again()) {
      for (int rows = 0;
          (rows < ROWS_TO_TRUST_NEIGHBOURS || found.shown.isEmpty()) && all.nextFilled();
          rows++) {
        for (int column = 0; column < marks.length; column++) {
          if (!found.shown.containsKey(column)
              && all.row().beginsLikeValue(column)
              && !all.row().isTyped(column)) {
            found.add(column, all.row().text(column));
          }
        }
      }
    }
    return found;
  }
}
