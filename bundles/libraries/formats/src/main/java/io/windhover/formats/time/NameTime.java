package io.windhover.formats.time;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time within a file's name, written year first. */
public final class NameTime {
  /** After a hyphen, digits are an offset only in the ISO form; elsewhere they are a counter. */
  private static final Pattern IN_NAME =
      Pattern.compile(
          "(?<!\\d)(?<year>(?:19|20)\\d\\d)(?<dash>[-_.]?)(?<month>\\d\\d)\\k<dash>(?<day>\\d\\d)"
              + "(?:(?:[-_. T]{0,3})(?<hour>\\d\\d)[-_.:h]?(?<minute>\\d\\d)"
              + "(?:[-_.:m]?(?<second>\\d\\d)(?:\\.?(?<fraction>\\d{3}(?:\\d{3}){0,2}))?)?"
              + "(?<utc>Z(?![a-z])|_?UTC)?(?<offset>(?:\\+|(?<=T.{4,15})-)[01]\\d[:_]?(?:00|30|45)|\\+[01]\\d)?(?!\\d)"
              + "|(?=\\D*$))",
          Pattern.CASE_INSENSITIVE);

  private NameTime() {}

  /** The first that is valid. */
  public static Optional<Timestamp> of(Path file) {
    Matcher match = IN_NAME.matcher(String.valueOf(file.getFileName()));
    for (int from = 0; match.find(from); from = match.start() + 1) {
      Optional<Timestamp> time = Timestamp.parse(spelt(match));
      if (time.isPresent()) {
        return time;
      }
    }
    return Optional.empty();
  }

  private static String spelt(Matcher match) {
    String date = match.group("year") + "-" + match.group("month") + "-" + match.group("day");
    if (match.group("hour") == null) {
      return date;
    }
    return date
        + "T"
        + match.group("hour")
        + ":"
        + match.group("minute")
        + ":"
        + Objects.requireNonNullElse(match.group("second"), "00")
        + "."
        + Objects.requireNonNullElse(match.group("fraction"), "0")
        + Objects.requireNonNullElse(match.group("offset"), match.group("utc") == null ? "" : "Z")
            .replace("_", "");
  }
}
