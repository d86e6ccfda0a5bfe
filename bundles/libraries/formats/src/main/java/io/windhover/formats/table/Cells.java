package io.windhover.formats.table;

import io.windhover.formats.time.TimeOfDay;
import io.windhover.formats.time.Timestamp;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** What the text of one table cell looks like. */
public final class Cells {
  /** As loggers, databases, C libraries and spreadsheets in several languages write them. */
  private static final Pattern GAP =
      Pattern.compile(
          "(?i)|-{1,3}|[\u2013\u2014?\"]|[-+]?(nan(\\(ind\\))?|inf(inity)?|\u221e|1[.,]#(ind|inf|qnan)0*)|n/?a|[nk]\\. ?[av]\\.|<na>|no ?data|bad|missing|nat|null|none|\\\\N"
              + "|#(n/?[avdb]|div/0!|value!|num!|ref!|null!|wert!|zahl!|bezug!|valeur!|nombre!|name\\?)");

  private static final int LONGEST_GAP = 16;

  private Cells() {}

  /** An empty cell, or a word for a missing value. */
  public static boolean isGap(String cell) {
    return cell.isEmpty() || (cell.length() <= LONGEST_GAP && GAP.matcher(cell).matches());
  }

  /** Without padding, no-break spaces included, with a plain minus, and with accents composed. */
  static String clean(String cell) {
    if (isPlainAscii(cell)) {
      return cell.strip();
    }
    String plain =
        cell.replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('\u2009', ' ')
            .replace('\u2212', '-');
    return Normalizer.normalize(
        plain.replace("\"\"", "\"").replace("\ufeff", "").strip(), Normalizer.Form.NFC);
  }

  private static boolean isPlainAscii(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) > '~' || cell.charAt(at) == '"') {
        return false;
      }
    }
    return true;
  }

  static boolean isNumber(String cell) {
    return Numeral.of(cell).isPresent();
  }

  static boolean isWhole(String cell) {
    return !cell.isEmpty()
        && cell.chars().allMatch(character -> character >= '0' && character <= '9');
  }

  static boolean isTime(String cell) {
    return Timestamp.parse(cell).isPresent() || TimeOfDay.parse(cell).isPresent();
  }

  /** A number or a time. */
  public static boolean isValue(String cell) {
    return isNumber(cell) || isTime(cell);
  }

  /** Neither a value nor a gap. */
  static boolean isWord(String cell) {
    return !isGap(cell) && !isValue(cell);
  }
}
