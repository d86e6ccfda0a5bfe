package io.windhover.formats.table;

import io.windhover.api.turbine.Unit;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The head of a table's column, such as {@code north [g]}.
 *
 * @param text all of it
 * @param name what is left without the unit
 * @param unit what stands in brackets, after the name or in a row of units; empty if there is none
 */
public record Heading(String text, String name, String unit) {
  private static final int MAX_LENGTH = 500;
  private static final Pattern AT_THE_END =
      Pattern.compile("(.*)(?:\\[([^\\[\\]]*)]|\\(([^()]*)\\))", Pattern.DOTALL);
  private static final Pattern WITHIN = Pattern.compile("[\\[(]([^\\[\\]()]+)[\\])]");

  /** "a / g" and "a in g", or "a m/s2" where a slash shows that it is no part of the name. */
  private static final Pattern UNBRACKETED =
      Pattern.compile("(.+?)(?: / | in |, |[ _](?=\\S+/))([^\\s_]+)");

  /** The units that end a name in scripts, as in acc_x_g, and can hardly be anything else there. */
  private static final Pattern SUFFIX =
      Pattern.compile(".+_(m?g|mp?s2|rpm|MPa|kNm?|mV|microstrain)");

  /** Units of times and conditions, and others that a row of units often holds. */
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i:-|%|[mµun]?s|sec|seconds?|min|utc|[km]wh?|km/h|°?f|m?bar|hpa|ts|rn|(yy|dd|hh|mm)[-ymdhs.:/ ]+)|W|K|h");

  private static final Pattern NO_PART_OF_A_KEY = Pattern.compile("[^\\p{L}\\p{N}]+");

  static Heading of(String cell) {
    String text =
        cell.replace('\uff08', '(')
            .replace('\uff09', ')')
            .replace('\uff3b', '[')
            .replace('\uff3d', ']')
            .replaceAll("\\s+", " ");
    if (text.length() > MAX_LENGTH) {
      return new Heading(text, text, "");
    }
    Matcher end = AT_THE_END.matcher(text);
    // Digits in brackets number the elements of an array.
    if (end.matches() && !Cells.isWhole(bare(text.substring(end.end(1))))) {
      String unit = bare(text.substring(end.end(1)));
      return new Heading(text, end.group(1).strip(), Cells.isGap(unit) ? "" : unit);
    }
    Matcher within = WITHIN.matcher(text);
    if (within.find() && isUnit(within.group(1))) {
      return new Heading(
          text,
          (text.substring(0, within.start()).strip() + text.substring(within.end())).strip(),
          within.group(1).strip());
    }
    Matcher suffix = SUFFIX.matcher(text);
    if (suffix.matches()) {
      return new Heading(text, text, suffix.group(1).replaceFirst("^mp?s2$", "m/s2"));
    }
    Matcher after = UNBRACKETED.matcher(text);
    return after.matches() && isUnit(after.group(2))
        ? new Heading(text, after.group(1), after.group(2))
        : new Heading(text, text, "");
  }

  /** A name for comparisons: its letters and digits, in lower case. */
  public static String key(String name) {
    return NO_PART_OF_A_KEY
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /** Whether it has this name, however either is cased or spaced. */
  public boolean isNamed(String wanted) {
    return key(name).equals(key(wanted)) || key(text).equals(key(wanted));
  }

  /** With its cell of a row of units, which may be in brackets too. */
  Heading withUnit(String cell) {
    String bare = bare(cell);
    return Cells.isGap(bare) || bare.equals(unit)
        ? this
        : new Heading(text + " [" + bare + "]", text, bare);
  }

  /** A lone a, n or v is a name sooner than a unit in the wrong case. */
  static boolean isUnit(String cell) {
    String bare = bare(cell);
    return OTHER_UNIT.matcher(bare).matches()
        || (!bare.matches("[acnvM]") && Unit.parse(bare).isPresent());
  }

  private static String bare(String cell) {
    return cell.replaceAll("^[\\[(]|[\\])]$", "").strip();
  }
}
