package io.windhover.formats.scada;

import io.windhover.acquisition.ConditionUnits;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The section {@code conditions} of {@code turbine.yaml}.
 *
 * @param columns the names given for columns, by their keys
 * @param units the units given for them
 * @param turbine whose rows to take from a table of several
 * @param stamps which end of its interval a row's time marks
 * @param maxAge for how many seconds a row holds at most
 */
public record ConditionsSettings(
    Map<String, String> columns,
    Map<Field, String> units,
    Optional<String> turbine,
    Optional<Double> gearRatio,
    Optional<Stamps> stamps,
    double maxAge) {

  /** Those of a {@code turbine.yaml} without the section. */
  public static final ConditionsSettings NONE =
      new ConditionsSettings(
          Map.of(),
          Map.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Double.POSITIVE_INFINITY);

  /** The keys of the columns that hold no condition. */
  public static final String TIME = "time";

  static final String TURBINE = "turbine";

  /** The ends of an interval. */
  public enum Stamps {
    START,
    END
  }

  public static ConditionsSettings of(Turbine turbine) {
    Settings section = turbine.settings().get("conditions");
    Map<String, String> columns = new HashMap<>();
    for (String key :
        Stream.concat(Stream.of(TIME, TURBINE), Stream.of(Field.values()).map(Field::key))
            .toList()) {
      section
          .get("columns")
          .get(key)
          .optional(Settings::text)
          .ifPresent(name -> columns.put(key, name));
    }
    Map<Field, String> units = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      section
          .get("units")
          .get(field.key())
          .optional(value -> unit(field, value))
          .ifPresent(unit -> units.put(field, unit));
    }
    return new ConditionsSettings(
        columns,
        units,
        section.get(TURBINE).optional(Settings::text),
        section.get("gearRatio").optional(Settings::positive),
        section.get("stamps").optional(value -> value.choice(Stamps.class)),
        section.get("maxAge").optional(Settings::positive).orElse(Double.POSITIVE_INFINITY));
  }

  private static String unit(Field field, Settings value) {
    if (ConditionUnits.toOwnUnit(field.condition(), value.text()).isEmpty()) {
      throw value.error(
          "is no unit of "
              + field.key()
              + "; use one of "
              + String.join(", ", ConditionUnits.symbols(field.condition())));
    }
    return value.text();
  }
}
