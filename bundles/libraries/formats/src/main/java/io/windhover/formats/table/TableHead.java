package io.windhover.formats.table;

import io.windhover.formats.table.Opening.Line;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What stands above a table's data: titles and comments, a header, and a row of units.
 *
 * @param format the name of the layout if it has one, such as {@code TOA5}; else empty
 * @param headings one for each column, with no text where the table has no header
 * @param above the rows above the data, without the empty ones
 * @param rows how many rows come before the data
 * @param data the first rows of data
 */
record TableHead(
    String format, List<Heading> headings, List<Line> above, int rows, List<Line> data) {
  private static final int SAMPLES = 12;

  /** With its unit before or after the number, since "rate: 10" might as well be milliseconds. */
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|abtast(?:rate|frequenz)|fs)[ _]*(?:[\\[(]?(k?)hz[\\])]?)?[ :=]+"
              + "(\\d{1,9}(?:[.,](?:\\d{1,2}|0\\d\\d|\\d{4,12}))?) *(?:(k?)(?:hz|s/s))?");

  /** The first few cells of a column that are no gaps. */
  List<String> samples(int column) {
    return data.stream()
        .map(line -> line.cell(column))
        .filter(cell -> !Cells.isGap(cell))
        .limit(SAMPLES)
        .toList();
  }

  /** The cells that a row must have. Writers leave out the separators of remarks at its end. */
  int requiredCells() {
    int required = headings.size();
    while (data.size() > 1 && required > 1 && mayBeLeftOut(required - 1)) {
      required--;
    }
    return required;
  }

  private boolean mayBeLeftOut(int column) {
    return samples(column).stream().noneMatch(Cells::isValue)
        && (SampleColumn.isForRemarks(headings.get(column))
            || data.stream().anyMatch(line -> line.cells().size() > column));
  }

  /** Whether a blank line follows every row, so that none of them stands for a gap. */
  boolean isDoubleSpaced() {
    return data.size() > 2
        && IntStream.range(1, data.size())
            .allMatch(at -> data.get(at).index() == data.get(at - 1).index() + 2);
  }

  /** Whether a row stands above the data too, as where two exports were joined. */
  boolean has(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return above.stream().anyMatch(line -> line.filled().equals(filled));
  }

  /** The sampling rate in Hz that a title gives, as in "Sample rate: 25 Hz". */
  OptionalDouble rate() {
    for (Line line : above) {
      Matcher match = RATE.matcher(String.join(" ", line.filled()));
      String prefix =
          !match.matches() ? null : match.group(1) != null ? match.group(1) : match.group(3);
      // 1.000 is a thousand to some.
      if (prefix != null && !match.group(2).matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
        double rate =
            new BigDecimal(match.group(2).replace(',', '.'))
                .scaleByPowerOfTen(prefix.isEmpty() ? 0 : 3)
                .doubleValue();
        return rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty();
      }
    }
    return OptionalDouble.empty();
  }
}
