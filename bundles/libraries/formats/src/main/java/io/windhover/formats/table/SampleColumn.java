package io.windhover.formats.table;

import io.windhover.formats.Column;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Doubles;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column as it is read. It turns out to hold either samples or remarks, and never both. */
final class SampleColumn {
  private static final Pattern REMARKS =
      Pattern.compile(
          "(comment|remark|note|annotation|marker|event|label|kommentar|bemerkung)(s|e|en)?");

  /** What may be a number with something wrong about it, and must not pass for a remark. */
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile("(?s)=.*|[-+(<>~'$\u20ac ]*[.,]?\\p{Nd}.*");

  private static final Pattern SERIAL_CODE = Pattern.compile("\\d++([A-Z]{2}[\\w-]*)");

  private final Table table;
  private final int index;
  private final Numbers numbers;
  private final Doubles values = new Doubles();
  private boolean hasNumbers;
  private @Nullable FormatException firstWord;
  private String word = "";
  private @Nullable FormatException otherWord;

  SampleColumn(Table table, int index) {
    this.table = table;
    this.index = index;
    numbers = table.numbers();
  }

  /** Whether a heading says that its column holds no samples, whatever stands in it. */
  static boolean isForRemarks(Table table, int index) {
    return isForRemarks(table.headings().get(index))
        && (table.head().samples(index).isEmpty()
            || table.head().samples(index).stream().anyMatch(Cells::isWord));
  }

  static boolean isForRemarks(Heading heading) {
    return REMARKS.matcher(Heading.key(heading.text())).matches();
  }

  void add(Row row) throws IOException {
    double value = numbers.quickly(row, index);
    if (Double.isNaN(value) && !row.isEmpty(index)) {
      value = slowly(row);
    }
    if (!hasNumbers && !Double.isNaN(value)) {
      hasNumbers = true;
      if (firstWord != null) {
        throw firstWord;
      }
    }
    values.add(value);
  }

  void addGap() {
    values.add(Double.NaN);
  }

  /** Whether it holds words and no numbers. */
  boolean isRemarks() {
    return firstWord != null;
  }

  /** Whether it has neither a name nor anything in it. */
  boolean isVoid() {
    return !hasNumbers && table.headings().get(index).text().isEmpty();
  }

  /** The objection to a second word, where words may name the sensor of each row. */
  Optional<FormatException> otherWord() {
    return Optional.ofNullable(otherWord);
  }

  double[] drain() {
    return values.drain();
  }

  Column named(int position, OptionalDouble rate, double[] samples) {
    Heading heading = table.headings().get(index);
    if (heading.name().isEmpty()) {
      return new Column(Column.nameAt(position), heading.unit(), rate, samples);
    }
    // Round brackets also hold a part of the name, as in "north (top)", unless the table puts units
    // in them.
    boolean noUnit =
        heading.text().endsWith(")")
            && !heading.unit().isEmpty()
            && !heading.unit().contains("/")
            && table.headings().stream().noneMatch(SampleColumn::endsInUnit);
    return noUnit
        ? new Column(heading.text(), "", rate, samples)
        : new Column(heading.name(), heading.unit(), rate, samples);
  }

  private static boolean isNearlyANumber(String cell) {
    Matcher code = SERIAL_CODE.matcher(cell);
    return NEARLY_A_NUMBER.matcher(cell).matches()
        && !Cells.isTime(cell)
        && !(code.matches() && !Heading.isUnit(code.group(1)));
  }

  private static boolean endsInUnit(Heading heading) {
    return heading.text().endsWith(")") && Heading.isUnit(heading.unit());
  }

  private double slowly(Row row) throws IOException {
    String cell = row.text(index);
    if (cell.equals(word) || Cells.isGap(cell)) {
      return Double.NaN;
    }
    if (hasNumbers || isNearlyANumber(cell)) {
      return numbers.read(row, index);
    }
    if (firstWord == null) {
      word = cell;
      firstWord = row.error(index, "is not a number, though its column has numbers below");
    } else if (otherWord == null) {
      otherWord =
          row.error(
              index,
              "differs from "
                  + FormatException.quote(word)
                  + " above it, as if the rows were of several sensors; give each its own column, or head this one \"comment\"");
    }
    return Double.NaN;
  }
}
