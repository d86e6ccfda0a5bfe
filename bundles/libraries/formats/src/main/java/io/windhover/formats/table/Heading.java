package io.windhover.formats;

import java.util.Locale;

/**
 * The head of a table's column, such as {@code north [g]}.
 *
 * @param text all of it
 * @param name what stands before the brackets
 * @param unit what stands in them, or in a row of units; empty if there is none
 */
record Heading(String text, String name, String unit) {
  static Heading of(String text) {
    int open = text.lastIndexOf(text.endsWith("]") ? '[' : '(');
    if (open < 0 || !(text.endsWith("]") || text.endsWith(")"))) {
      return new Heading(text, text, "");
    }
    String unit = text.substring(open + 1, text.length() - 1).strip();
    return new Heading(text, text.substring(0, open).strip(), unit.equals("-") ? "" : unit);
  }

  /** With its cell of a row of units, which may be in brackets too. */
  Heading withUnit(String cell) {
    String bare = cell.replaceAll("^[\\[(]|[\\])]$", "").strip();
    return Cells.isGap(bare) || bare.equals(unit)
        ? this
        : new Heading(text + " [" + bare + "]", text, bare);
  }

  /** Whether it has this name, however either is cased or spaced. */
  boolean isNamed(String wanted) {
    return key(name).equals(key(wanted)) || key(text).equals(key(wanted));
  }

  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
  }
}
