package io.windhover.simulation;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A fault as typed on a command line: what it is, then {@code @first} or {@code @first+over}. */
final class FaultSpec {

  private static final String ONSET = "(?:@(?<first>\\d{1,8})(?:\\+(?<over>\\d{1,8}))?)?";

  private final String text;
  private final Matcher parts;

  /**
   * Throws an {@link IllegalArgumentException} unless the text has this form.
   *
   * @param form a regular expression for all but the onset
   * @param remedy how to write it instead
   */
  FaultSpec(String text, String form, String remedy) {
    this.text = text;
    parts = Pattern.compile(form + ONSET).matcher(text.strip());
    if (!parts.matches()) {
      throw refusal(remedy);
    }
  }

  /** A number as a person would write it. */
  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** What a group of the form matched, counted from 1. */
  String part(int group) {
    return parts.group(group);
  }

  Fault.Onset onset() {
    Fault.Onset onset = new Fault.Onset(count(parts.group("first")), count(parts.group("over")));
    if (onset.first() < 1 || onset.over() < 1) {
      throw refusal("recordings are counted from 1");
    }
    return onset;
  }

  IllegalArgumentException refusal(String remedy) {
    return new IllegalArgumentException("fault \"" + text + "\": " + remedy);
  }

  private static int count(@Nullable String digits) {
    return digits == null ? 1 : Integer.parseInt(digits);
  }
}
