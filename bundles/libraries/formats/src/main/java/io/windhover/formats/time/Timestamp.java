package io.windhover.formats;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times written year first. They are UTC unless they carry an offset. */
final class Timestamps {
  private static final Pattern IN_CELL =
      Pattern.compile(
          "(?<year>\\d{4})(?<dash>[-/.]?)(?<month>\\d\\d?)\\k<dash>(?<day>\\d\\d?)"
              + "(?:[T ] *(?<hour>\\d\\d?):?(?<minute>\\d\\d)"
              + "(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9})\\d*)?)?"
              + " ?(?:Z|UTC|GMT)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?)?",
          Pattern.CASE_INSENSITIVE);

  /** After a hyphen, digits are an offset only in the ISO form; elsewhere they are a counter. */
  private static final Pattern IN_NAME =
      Pattern.compile(
          "(?<!\\d)(?<year>(?:19|20)\\d\\d)(?<dash>[-_.]?)(?<month>\\d\\d)\\k<dash>(?<day>\\d\\d)"
              + "(?:(?:[-_. T]{0,3})(?<hour>\\d\\d)[-_.:h]?(?<minute>\\d\\d)"
              + "(?:[-_.:m]?(?<second>\\d\\d)(?:\\.?(?<fraction>\\d{3}(?:\\d{3}){0,2}))?)?"
              + "(?:_?UTC)?(?<offset>(?:\\+|(?<=T.{4,15})-)[01]\\d[:_]?(?:00|30|45)|\\+[01]\\d)?(?!\\d)"
              + "|(?=\\D*$))",
          Pattern.CASE_INSENSITIVE);

  private Timestamps() {}

  /** The time that all of a cell spells. A bare run of digits is a number, and not a date. */
  static Optional<Instant> parse(String cell) {
    Matcher match = IN_CELL.matcher(cell);
    boolean spelt = match.matches() && (!match.group("dash").isEmpty() || match.start("hour") == 9);
    return spelt ? instant(match) : Optional.empty();
  }

  /** The first time within a file's name. */
  static Optional<Instant> inName(String name) {
    Matcher match = IN_NAME.matcher(name);
    for (int from = 0; match.find(from); from = match.start() + 1) {
      Optional<Instant> time = instant(match);
      if (time.isPresent()) {
        return time;
      }
    }
    return Optional.empty();
  }

  static double secondsBetween(Instant from, Instant to) {
    return (double) (to.getEpochSecond() - from.getEpochSecond())
        + (to.getNano() - from.getNano()) / 1e9;
  }

  private static Optional<Instant> instant(Matcher match) {
    String fraction = Objects.requireNonNullElse(match.group("fraction"), "");
    String offset = Objects.requireNonNullElse(match.group("offset"), "Z");
    try {
      return Optional.of(
          LocalDateTime.of(
                  field(match, "year"),
                  field(match, "month"),
                  field(match, "day"),
                  field(match, "hour"),
                  field(match, "minute"),
                  field(match, "second"),
                  Integer.parseInt((fraction + "000000000").substring(0, 9)))
              .toInstant(ZoneOffset.of(offset.replace("_", ""))));
    } catch (DateTimeException noSuchTime) {
      return Optional.empty();
    }
  }

  private static int field(Matcher match, String name) {
    String digits = match.group(name);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
