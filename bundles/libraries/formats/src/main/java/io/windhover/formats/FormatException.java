package io.windhover.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;

/** A file that cannot be read as it is. The message names the file, the place and the cause. */
public final class FormatException extends IOException {
  private static final int QUOTED_CHARACTERS = 60;

  private final String reason;
  private final boolean truncated;

  public FormatException(Path file, String reason) {
    this(file, reason, false);
  }

  public FormatException(Path file, String reason, boolean truncated) {
    super((file + ": " + reason).replaceAll("\\p{Cc}", " "));
    this.reason = reason;
    this.truncated = truncated;
  }

  /** The place and the cause, without the file. */
  public String reason() {
    return reason;
  }

  /** Whether more bytes could still complete the file, as when it is being written. */
  public boolean isTruncated() {
    return truncated;
  }

  /** Text from a file, short enough for a message. */
  public static String quote(String text) {
    boolean fits = text.length() <= QUOTED_CHARACTERS;
    return '"' + (fits ? text : text.substring(0, QUOTED_CHARACTERS) + "...") + '"';
  }

  /** A number for a message, to seven digits. */
  public static String plain(double number) {
    return Double.isFinite(number) && Math.abs(number) < 1e15
        ? new BigDecimal(number, MathContext.DECIMAL32).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
