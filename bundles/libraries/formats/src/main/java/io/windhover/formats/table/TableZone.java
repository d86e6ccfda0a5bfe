package io.windhover.formats.table;

import io.windhover.formats.table.Opening.Line;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a table says about the zone of its times, in their heading or in a title. */
final class TableZone {
  private static final Pattern ZONE =
      Pattern.compile(
          "(?<![A-Za-z])(?:(?i:UTC|GMT)(?: ?(?<sign>[+-]) ?(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?)?"
              + "|(?<region>[A-Z][a-z]+(?:/[A-Z][A-Za-z_]+)+)|(?<part>[CEW])ES?T(?:/[CEW]EST)?|MES?Z(?:/MESZ)?)(?![A-Za-z])");
  private static final Pattern TITLE =
      Pattern.compile("(?i)(?:time[ _]?zone|zeitzone|fuseau horaire)[ :=]+(.+)");
  private static final Pattern COLUMN =
      Pattern.compile("timezone|tz|zeitzone|fuseauhoraire|utcoffset");

  /** These abbreviations stand for several zones, or are written in summer and winter alike. */
  private static final Pattern LOCAL =
      Pattern.compile("(?i:lo[ck]al|ortszeit)|(?<![A-Za-z])(?:[ECMP][SD]T|[BIJK]ST|AE[SD]T)\\b");

  private TableZone() {}

  /** That of the heading, else of a title, else of the settings. */
  static Optional<ZoneId> of(Table table, Heading heading) {
    Optional<ZoneId> configured = table.source().settings().timeZone();
    return named(heading)
        .or(() -> title(table).filter(ZONE.asMatchPredicate()).flatMap(TableZone::within))
        .map(zone -> configured.filter(other -> refines(other, zone)).orElse(zone))
        .or(() -> configured);
  }

  /** The zone that a heading names, as in "Time (UTC+1)". */
  static Optional<ZoneId> named(Heading heading) {
    return within(heading.text().replaceAll("(?<=[a-z])UTC", " UTC"));
  }

  /** Whether the table shows that its times are not UTC, but not what they are. */
  static boolean isOpen(Table table, Heading heading) {
    return of(table, heading).isEmpty()
        && (LOCAL.matcher(heading.text()).find()
            || title(table).isPresent()
            || IntStream.range(0, table.headings().size())
                .filter(
                    at -> COLUMN.matcher(Heading.key(table.headings().get(at).name())).matches())
                .anyMatch(
                    at ->
                        !table.head().samples(at).stream()
                            .allMatch(cell -> cell.matches("UTC|GMT|Z|[+0:]+"))));
  }

  /** Some who write CET keep daylight saving and some do not, so the settings may say which. */
  private static boolean refines(ZoneId configured, ZoneId stated) {
    return stated.getId().matches("[CEW]ET") && inWinter(configured).equals(inWinter(stated));
  }

  private static ZoneOffset inWinter(ZoneId zone) {
    return zone.getRules().getStandardOffset(Instant.parse("2020-01-01T00:00:00Z"));
  }

  private static Optional<String> title(Table table) {
    // A header may also begin with "Time zone", but then it has more cells.
    return table.head().above().stream()
        .map(Line::filled)
        .filter(cells -> cells.size() <= 2 || cells.stream().anyMatch(cell -> cell.contains(":")))
        .map(cells -> TITLE.matcher(String.join(" ", cells)))
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .findFirst();
  }

  private static Optional<ZoneId> within(String text) {
    for (Matcher match = ZONE.matcher(text); match.find(); ) {
      try {
        return Optional.of(zone(match));
      } catch (DateTimeException asInDateSlashTime) {
        // The zone may still follow.
      }
    }
    return Optional.empty();
  }

  private static ZoneId zone(Matcher match) {
    if (match.group("region") != null) {
      return ZoneId.of(match.group("region"));
    }
    if (match.group("sign") != null) {
      return ZoneOffset.ofHoursMinutes(
          Integer.parseInt(match.group("sign") + match.group("hours")),
          Integer.parseInt(
              match.group("sign") + Objects.requireNonNullElse(match.group("minutes"), "0")));
    }
    if (match.group("part") != null) {
      return ZoneId.of(match.group("part") + "ET");
    }
    return match.group().startsWith("ME") ? ZoneId.of("CET") : ZoneOffset.UTC;
  }
}
