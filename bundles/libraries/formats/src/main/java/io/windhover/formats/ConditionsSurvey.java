package io.windhover.formats;

import io.windhover.formats.scada.ColumnFinder;
import io.windhover.formats.scada.ConditionsSettings;
import io.windhover.formats.scada.Field;
import io.windhover.formats.scada.TurbineRows;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a table offers as conditions with nothing configured.
 *
 * @param columns the headings that were recognised, by their keys under {@code conditions.columns}
 * @param turbines those that its rows name
 */
public record ConditionsSurvey(Map<String, String> columns, List<String> turbines) {

  /** Throws a {@link FormatException} unless the file is a table with some condition. */
  public static ConditionsSurvey of(Path file, FileSettings settings) throws IOException {
    return Limits.withinMemory(file, () -> survey(Source.toShow(file, settings)));
  }

  /** Whether the generator's speed stands in for the rotor's, which takes a gear ratio. */
  public boolean needsGearRatio() {
    return columns.containsKey(Field.GENERATOR_SPEED.key());
  }

  private static ConditionsSurvey survey(Source source) throws IOException {
    try (Table table = Formats.table(source)) {
      ColumnFinder finder = new ColumnFinder(table, ConditionsSettings.NONE, "");
      Map<String, String> columns = new LinkedHashMap<>();
      finder.time().ifPresent(time -> columns.put(ConditionsSettings.TIME, time.heading().text()));
      finder
          .conditions()
          .forEach(column -> columns.put(column.field().key(), column.heading().text()));
      return new ConditionsSurvey(columns, TurbineRows.all(table, finder));
    }
  }
}
