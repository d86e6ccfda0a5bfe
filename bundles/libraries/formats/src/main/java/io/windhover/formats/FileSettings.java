package io.windhover.formats;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a file may leave unclear, as the user has settled it.
 *
 * @param timeZone of times that carry no offset; UTC if absent
 * @param encoding of text that is not Unicode; Windows-1252 if absent
 * @param sheet the name of a workbook's sheet
 * @param rate the rate in Hz that the file is expected to have
 * @param section where these stand in {@code turbine.yaml}; empty if they are a command's options
 */
public record FileSettings(
    Optional<ZoneId> timeZone,
    Optional<DateOrder> dates,
    Optional<DecimalMark> decimal,
    Optional<Charset> encoding,
    Optional<String> sheet,
    OptionalDouble rate,
    String section) {

  /** Nothing is settled. */
  public static final FileSettings NONE =
      new FileSettings(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          OptionalDouble.empty(),
          "");

  /** How to read a date such as 01/02/03. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  /** What parts a number's fraction from its whole. The other mark may group thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  static FileSettings of(Turbine turbine, Measurement measurement) {
    return of(
        turbine, measurement.settings(), "measurements." + measurement.name(), measurement.rate());
  }

  static FileSettings ofConditions(Turbine turbine) {
    return of(turbine, turbine.settings().get("conditions"), "conditions", OptionalDouble.empty());
  }

  /** The remedy for a message, such as "set conditions.dates in turbine.yaml". */
  public String set(String key) {
    return section.isEmpty()
        ? "set --"
            + key.replaceAll("(\\p{Upper})", "-$1").toLowerCase(Locale.ROOT)
            + " ("
            + key
            + " in turbine.yaml)"
        : "set " + section + "." + key + " in turbine.yaml";
  }

  private static FileSettings of(
      Turbine turbine, Settings section, String path, OptionalDouble rate) {
    Optional<ZoneId> common = turbine.settings().get("timeZone").optional(FileSettings::zone);
    return new FileSettings(
        section.get("timeZone").optional(FileSettings::zone).or(() -> common),
        section.get("dates").optional(value -> value.choice(DateOrder.class)),
        section.get("decimal").optional(value -> value.choice(DecimalMark.class)),
        section.get("encoding").optional(FileSettings::charset),
        section.get("sheet").optional(Settings::text),
        rate,
        path);
  }

  private static ZoneId zone(Settings value) {
    String name = value.text();
    try {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(name::equalsIgnoreCase)
              .findFirst()
              .orElse(name));
    } catch (DateTimeException e) {
      throw value.error(
          "\""
              + name
              + "\" is no time zone; write it like Europe/Berlin, or UTC+1 for a clock without daylight saving");
    }
  }

  private static Charset charset(Settings value) {
    try {
      return Charset.forName(value.text());
    } catch (IllegalArgumentException e) {
      throw value.error(
          "\"" + value.text() + "\" is no encoding; write it like windows-1251 or GBK");
    }
  }
}
