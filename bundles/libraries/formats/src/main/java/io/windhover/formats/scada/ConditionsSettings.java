package io.windhover.formats;

import io.windhover.api.recording.Condition;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * The section {@code conditions} of {@code turbine.yaml}.
 *
 * @param columns the names given for conditions' columns
 * @param maxAge for how many seconds a row holds at most
 */
record ConditionsSettings(
    Optional<String> timeColumn, Map<Condition, String> columns, double maxAge) {
  static ConditionsSettings of(Turbine turbine) {
    Settings section = turbine.settings().get("conditions");
    Settings names = section.get("columns");
    Map<Condition, String> columns = new EnumMap<>(Condition.class);
    for (Condition condition : Condition.values()) {
      names
          .get(condition.key())
          .optional(Settings::text)
          .ifPresent(name -> columns.put(condition, name));
    }
    return new ConditionsSettings(
        names.get("time").optional(Settings::text),
        columns,
        section.get("maxAge").optional(Settings::positive).orElse(Double.POSITIVE_INFINITY));
  }
}
