package io.windhover.formats.xlsx;

import io.windhover.formats.source.Decimals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A workbook stores a time as a number of days, and only the style of its cell says so. */
final class DateStyles {
  private static final int MAX_STYLES = 1 << 17;
  private static final double MICROS_A_DAY = 86_400e6;

  /** Fewer days than these are a time of day or a duration, and no date. */
  private static final double FIRST_DATE = 366;

  private static final double LAST_DATE = 2_958_465;
  private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  /** Quoted text, escaped characters, colours and locales, but not elapsed hours as in [h]. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*+]|general");

  private static final Pattern TIME_FIELD = Pattern.compile("[ymdhs]");
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern(":mm:ss.SSSSSS", Locale.ROOT);

  private final BitSet dated = new BitSet();
  private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** As old workbooks from the Mac do. */
  void countFrom1904() {
    dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
  }

  void read(Part styles) throws IOException {
    Map<String, Boolean> custom = new HashMap<>();
    while (styles.next(0)) {
      if (styles.is("numFmt") && styles.level() == 3 && custom.size() < MAX_STYLES) {
        String code = styles.attribute("formatCode").toLowerCase(Locale.ROOT);
        custom.put(
            styles.attribute("numFmtId"),
            code.length() < 256 && TIME_FIELD.matcher(LITERAL.matcher(code).replaceAll("")).find());
      } else if (styles.is("cellXfs")) {
        int level = styles.level();
        for (int style = 0; styles.next(level) && style < MAX_STYLES; ) {
          if (styles.is("xf")) {
            String format = styles.attribute("numFmtId");
            dated.set(style++, custom.getOrDefault(format, BUILT_IN.matcher(format).matches()));
          }
        }
      }
    }
  }

  /** The number as a timestamp or a time of day, if its style makes it one. */
  Optional<String> time(int style, String number) {
    if (style < 0 || !dated.get(style)) {
      return Optional.empty();
    }
    byte[] digits = number.getBytes(StandardCharsets.ISO_8859_1);
    double days = Decimals.parse(digits, 0, digits.length, '.');
    if (!(days >= 0 && days <= LAST_DATE)) {
      return Optional.empty();
    }
    // Fifteen digits of a day miss the millisecond that was meant by some microseconds.
    long micros = Math.round(days * MICROS_A_DAY);
    long millis = Math.round(micros / 1e3);
    Duration since =
        Math.abs(micros - 1000 * millis) <= 10
            ? Duration.ofMillis(millis)
            : Duration.of(micros, ChronoUnit.MICROS);
    LocalDateTime time = dayZero.plus(since);
    return Optional.of(
        (days < FIRST_DATE ? since.toHours() : time.toLocalDate() + " " + time.getHour())
            + CLOCK.format(time));
  }
}
