package io.windhover.formats.table;

import io.windhover.formats.FileSettings.DecimalMark;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written.
 *
 * @param mark the decimal mark that it has, or that its thousands marks imply
 * @param ambiguous whether its only mark may be either, as in 1.234
 */
record Numeral(String text, Optional<DecimalMark> mark, boolean ambiguous) {
  private static final int MAX_LENGTH = 400;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?=[.,]?\\d)\\d*+([.,])?\\d*+(?:(?:[eE][-+]?|[dD][-+])\\d{1,4})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)([.,])\\d*+)?");

  static Optional<Numeral> of(String cell) {
    if (cell.isEmpty() || cell.length() > MAX_LENGTH || cell.charAt(0) > '9') {
      return Optional.empty();
    }
    Matcher plain = PLAIN.matcher(cell);
    Matcher grouped = GROUPED.matcher(cell);
    if (plain.matches()) {
      boolean ambiguous = grouped.matches();
      return Optional.of(new Numeral(cell, mark(plain.group(1)), ambiguous));
    }
    if (!grouped.matches()) {
      return Optional.empty();
    }
    Optional<DecimalMark> implied =
        mark(grouped.group(1))
            .map(group -> group == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT);
    return Optional.of(new Numeral(cell, implied.or(() -> mark(grouped.group(2))), false));
  }

  static char symbol(DecimalMark mark) {
    return mark == DecimalMark.POINT ? '.' : ',';
  }

  /** As Java writes numbers, if this is its decimal mark. */
  String plain(DecimalMark decimal) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (character == symbol(decimal)) {
        plain.append('.');
      } else if (".,' \u2019".indexOf(character) < 0) {
        plain.append(Character.isLetter(character) ? 'e' : character);
      }
    }
    return plain.toString();
  }

  private static Optional<DecimalMark> mark(@Nullable String symbol) {
    return ".".equals(symbol)
        ? Optional.of(DecimalMark.POINT)
        : ",".equals(symbol) ? Optional.of(DecimalMark.COMMA) : Optional.empty();
  }
}
