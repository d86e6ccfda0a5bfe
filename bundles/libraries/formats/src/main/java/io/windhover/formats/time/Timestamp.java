package io.windhover.formats.time;

import io.windhover.formats.FileSettings.DateOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A date, perhaps with a time of day, as it is written. The order of its numbers may still be open.
 *
 * @param orders those that its spelling allows
 * @param dotted whether dots part the numbers, which only those who put the day first do
 * @param offset from UTC, if it gives one
 */
public record Timestamp(
    int first,
    int second,
    int third,
    Set<DateOrder> orders,
    boolean dotted,
    Optional<TimeOfDay> clock,
    Optional<ZoneOffset> offset) {

  private static final int MAX_LENGTH = 80;
  private static final Pattern SPELLING =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?"
              + "(?:(?<first>\\d{1,4}|\\p{L}{3,9})(?<mark>\\. ?|[-/ ])(?<second>\\d\\d?|\\p{L}{3,9})(?:[.,] ?|[-/ ])(?<third>\\d{1,4})\\.?"
              + "|(?<compact>(?:19|20)\\d{6}))"
              + "(?:(?:T|_|,? +(?:- +)?)(?<clock>\\d[\\d:.,h]*+(?: ?[ap]\\.?m\\.?)?)(?: Uhr)?)?"
              + " ?(?<zone>Z|[A-Z]{3,4})? ?(?:(?<offset>[+-]\\d\\d?(?::?(?:00|30|45))?)(?: [A-Z]{3,4})?)?(?:\\[[\\w/+-]+])?"
              + "(?: - \\d+[-./]\\d+[-./]\\d+[ T][\\d:]+)?",
          Pattern.CASE_INSENSITIVE);

  /** As C and Java print a date: Sat Mar 28 00:00:00 UTC 2026. */
  private static final Pattern YEAR_AT_THE_END =
      Pattern.compile(
          "([A-Z][a-z]{2} [A-Z][a-z]{2}) +(\\d\\d?) ([\\d:.]+(?: [A-Z]{3,4})?) (\\d{4})");

  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan.*|ene.*|jän.*",
              "f[eé][bv].*",
              "m[aä]r.*|mrz|mrt",
              "a[pbv]r.*",
              "ma[yij]o?|mei",
              "jun.*|juin",
              "jul.*|juil.*",
              "aug.*|ago.*|août",
              "sep.*",
              "o[ck]t.*",
              "nov.*",
              "d[eéi][cz].*")
          .map(Pattern::compile)
          .toList();

  /** Only abbreviations that stand for one offset the world over. */
  private static final Map<String, Integer> ZONE_HOURS =
      Map.ofEntries(
          Map.entry("Z", 0),
          Map.entry("UTC", 0),
          Map.entry("GMT", 0),
          Map.entry("WET", 0),
          Map.entry("WEST", 1),
          Map.entry("CET", 1),
          Map.entry("MEZ", 1),
          Map.entry("CEST", 2),
          Map.entry("MESZ", 2),
          Map.entry("EET", 2),
          Map.entry("EEST", 3));

  private static final int LAST_SHORT_YEAR = 69;

  /**
   * What all of a cell spells, if that is a date in any order. Bare digits are a number, and an
   * interval is its start.
   */
  public static Optional<Timestamp> parse(String cell) {
    Matcher printed = YEAR_AT_THE_END.matcher(cell);
    Matcher match =
        SPELLING.matcher(printed.matches() ? printed.replaceFirst("$1 $2 $4 $3") : cell);
    if (cell.length() > MAX_LENGTH || !match.matches()) {
      return Optional.empty();
    }
    String time = match.group("clock");
    Optional<TimeOfDay> clock = time == null ? Optional.empty() : TimeOfDay.afterDate(time);
    // Without a time, such digits are more likely one number, or three.
    boolean needsClock =
        time != null || match.group("compact") != null || " ".equals(match.group("mark"));
    if (clock.isEmpty()
        && needsClock
        && (time != null || cell.chars().noneMatch(Character::isLetter))) {
      return Optional.empty();
    }
    try {
      return date(match, clock, offset(match))
          .filter(stamp -> stamp.orders.stream().anyMatch(order -> stamp.local(order).isPresent()));
    } catch (DateTimeException unknownZone) {
      return Optional.empty();
    }
  }

  /** The reading in one order, which is ignored if the spelling leaves no choice. */
  public Optional<LocalDateTime> local(DateOrder order) {
    DateOrder used = orders.size() == 1 ? orders.iterator().next() : order;
    int[] date =
        switch (used) {
          case YEAR_FIRST -> new int[] {first, second, third};
          case MONTH_FIRST -> new int[] {third, first, second};
          case DAY_FIRST -> new int[] {third, second, first};
        };
    int year = date[0] >= 100 ? date[0] : date[0] + (date[0] > LAST_SHORT_YEAR ? 1900 : 2000);
    if (!orders.contains(used)
        || date[1] < 1
        || date[1] > 12
        || !YearMonth.of(year, date[1]).isValidDay(date[2])) {
      return Optional.empty();
    }
    return Optional.of(
        LocalDate.of(year, date[1], date[2])
            .atStartOfDay()
            .plusNanos(clock.map(TimeOfDay::nanos).orElse(0L)));
  }

  /** The same date, so many seconds after midnight. */
  public Timestamp at(double seconds) {
    return new Timestamp(
        first,
        second,
        third,
        orders,
        dotted,
        Optional.of(new TimeOfDay(Math.round(seconds * 1e9), TimeOfDay.DAY)),
        offset);
  }

  /**
   * Seconds from one instant to another, also where that is too long for a count of nanoseconds.
   */
  public static double secondsBetween(Instant from, Instant to) {
    Duration between =
        Duration.ofSeconds(
            to.getEpochSecond() - from.getEpochSecond(), to.getNano() - from.getNano());
    return (double) between.toSeconds() + between.toNanosPart() / 1e9;
  }

  private static Optional<Timestamp> date(
      Matcher match, Optional<TimeOfDay> clock, Optional<ZoneOffset> offset) {
    String compact = match.group("compact");
    List<String> parts =
        compact == null
            ? List.of(match.group("first"), match.group("second"), match.group("third"))
            : List.of(compact.substring(0, 4), compact.substring(4, 6), compact.substring(6));
    Set<DateOrder> orders = orders(parts);
    boolean dotted = compact == null && match.group("mark").startsWith(".");
    return orders.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Timestamp(
                number(parts.get(0)),
                number(parts.get(1)),
                number(parts.get(2)),
                orders,
                dotted,
                clock,
                offset));
  }

  private static Set<DateOrder> orders(List<String> parts) {
    int firstLength = parts.get(0).length();
    int lastLength = parts.get(2).length();
    boolean yearLast = lastLength == 2 || lastLength == 4;
    if (isWord(parts.get(0))) {
      return yearLast && !isWord(parts.get(1)) ? Set.of(DateOrder.MONTH_FIRST) : Set.of();
    }
    if (firstLength > 2) {
      return firstLength == 4 && lastLength <= 2 ? Set.of(DateOrder.YEAR_FIRST) : Set.of();
    }
    if (!yearLast || isWord(parts.get(1))) {
      return yearLast ? Set.of(DateOrder.DAY_FIRST) : Set.of();
    }
    return parts.stream().allMatch(part -> part.length() == 2)
        ? EnumSet.allOf(DateOrder.class)
        : EnumSet.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST);
  }

  private static boolean isWord(String part) {
    return Character.isLetter(part.charAt(0));
  }

  /** Zero for a word that names no month. */
  private static int number(String part) {
    if (!isWord(part)) {
      return Integer.parseInt(part);
    }
    String name = part.toLowerCase(Locale.ROOT);
    return 1
        + IntStream.range(0, MONTHS.size())
            .filter(month -> MONTHS.get(month).matcher(name).matches())
            .findFirst()
            .orElse(-1);
  }

  private static Optional<ZoneOffset> offset(Matcher match) {
    String zone = match.group("zone");
    String offset = match.group("offset");
    Integer hours =
        zone == null ? Integer.valueOf(0) : ZONE_HOURS.get(zone.toUpperCase(Locale.ROOT));
    if (hours == null || (offset != null && (hours != 0 || match.group("clock") == null))) {
      throw new DateTimeException("no such zone");
    }
    if (offset != null) {
      return Optional.of(ZoneOffset.of(offset.replaceFirst("^([+-])(\\d:)", "$10$2")));
    }
    return zone == null ? Optional.empty() : Optional.of(ZoneOffset.ofHours(hours));
  }
}
