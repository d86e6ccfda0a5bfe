package io.windhover.formats;

import java.util.Locale;
import java.util.Set;

/** What the text of one table cell looks like. */
final class Cells {
  private static final Set<String> GAPS =
      Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "inf", "+inf", "-inf");

  private Cells() {}

  /** Without padding, no-break spaces included, and with a plain minus. */
  static String clean(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u2212', '-').strip();
  }

  static boolean isGap(String cell) {
    return GAPS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Decimal digits with at most one point or comma, and perhaps an exponent. */
  static boolean isNumber(String cell) {
    int start = afterSign(cell, 0);
    int at = afterDigits(cell, start);
    int digits = at - start;
    if (isOneOf(cell, at, ".,")) {
      int end = afterDigits(cell, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (isOneOf(cell, at, "eE")) {
      int exponent = afterSign(cell, at + 1);
      at = afterDigits(cell, exponent);
      digits = at == exponent ? 0 : digits;
    }
    return digits > 0 && at == cell.length();
  }

  static boolean isWhole(String cell) {
    return !cell.isEmpty() && afterDigits(cell, afterSign(cell, 0)) == cell.length();
  }

  private static int afterSign(String cell, int at) {
    return isOneOf(cell, at, "+-") ? at + 1 : at;
  }

  private static int afterDigits(String cell, int from) {
    int at = from;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isOneOf(String cell, int at, String characters) {
    return at < cell.length() && characters.indexOf(cell.charAt(at)) >= 0;
  }
}
