package io.windhover.cli.common;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Values and failures as people read them on a terminal. */
public final class Text {

  private static final MathContext DIGITS = new MathContext(4);

  private Text() {}

  /** Names come from files, and must not be able to move the cursor or fake a line. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Four significant digits; a dash for what is not a number. */
  public static String of(double number) {
    if (!Double.isFinite(number)) {
      return "-";
    }
    double size = Math.abs(number);
    if (size != 0 && (size < 1e-4 || size >= 1e9)) {
      return String.format(Locale.ROOT, "%.3e", number);
    }
    return size >= 1000
        ? Long.toString(Math.round(number))
        : new BigDecimal(number).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  /** Java's own messages for the commonest failures are nothing but the path. */
  public static String of(IOException e) {
    String message = printable(String.valueOf(e.getMessage()));
    if (e instanceof FileSystemException failure && failure.getReason() == null) {
      if (e instanceof NoSuchFileException) {
        return message + ": no such file or folder";
      } else if (e instanceof AccessDeniedException) {
        return message + ": permission denied";
      } else if (e instanceof FileAlreadyExistsException) {
        return message + ": a file of that name is in the way";
      }
    }
    return message;
  }

  /** Such as "1 recording" and "2 recordings". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
