package io.windhover.formats;

import io.windhover.api.internal.ConditionMean;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.scada.ConditionsSettings;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.Table;
import io.windhover.formats.time.Timestamp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Operating conditions over time. A row holds until the next, and at most for {@code
 * conditions.maxAge}; a table of a single row holds at all times.
 */
public final class ConditionsTable {
  private static final Pattern NAME =
      Pattern.compile("(?is)\\s*conditions.*\\.(csv|tsv|txt|dat|xlsx|xlsm|xls)(\\.gz)?\\s*");

  private final Instant origin;
  private final double[] times;
  private final Map<Condition, double[]> values;
  private final double maxAge;
  private final List<String> notes;

  /** Times are rising seconds from {@code origin}. */
  ConditionsTable(
      Instant origin,
      double[] times,
      Map<Condition, double[]> values,
      double maxAge,
      List<String> notes) {
    this.origin = origin;
    this.times = times;
    this.values = values;
    this.maxAge = maxAge;
    this.notes = notes;
  }

  /**
   * Reads a text table or a workbook, with the section {@code conditions} of {@code turbine.yaml}.
   */
  public static ConditionsTable read(Path file, Turbine turbine) throws IOException {
    Source source = Source.toUse(file, FileSettings.ofConditions(turbine));
    return Limits.withinMemory(
        file,
        () -> {
          try (Table table = Formats.table(source)) {
            return new ConditionsReader(table, turbine).read();
          }
        });
  }

  /** Whether its name marks a file among recordings as a table of conditions. */
  public static boolean isNamedAsOne(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** What was assumed or left out, for the user to see. */
  public List<String> notes() {
    return notes;
  }

  /** Validates the section {@code conditions}, and makes its keys known. */
  public static void checkSettings(Turbine turbine) {
    ConditionsSettings.of(turbine);
    FileSettings.ofConditions(turbine);
  }

  /** The means over a span, each row weighted by how long it holds; yaw is averaged as an angle. */
  public Conditions during(Instant start, double seconds) {
    return during(List.of(this), start, seconds);
  }

  /**
   * Takes each condition from the table that has its newest row before the middle of the span, and
   * from the last such table if there are several.
   */
  public static Conditions during(List<ConditionsTable> tables, Instant start, double seconds) {
    List<ConditionsTable> stalestFirst = new ArrayList<>(tables);
    stalestFirst.sort(Comparator.comparingDouble(table -> table.latestRow(start, seconds / 2)));
    Conditions conditions = Conditions.NONE;
    for (ConditionsTable table : stalestFirst) {
      double from = Timestamp.secondsBetween(table.origin, start);
      for (Map.Entry<Condition, double[]> column : table.values.entrySet()) {
        Condition condition = column.getKey();
        conditions =
            conditions.with(condition, table.mean(condition, column.getValue(), from, seconds));
      }
    }
    return conditions;
  }

  /** When the row in force {@code seconds} after {@code start} began, in seconds from start. */
  private double latestRow(Instant start, double seconds) {
    double from = Timestamp.secondsBetween(origin, start);
    int row = rowAt(from + seconds);
    if (row >= 0) {
      return times[row] - from;
    }
    return times.length == 1 ? -Double.MAX_VALUE : Double.NEGATIVE_INFINITY;
  }

  private double mean(Condition condition, double[] column, double from, double seconds) {
    ConditionMean mean = new ConditionMean(condition);
    if (times.length == 1) {
      mean.add(column[0], 1);
      return mean.value();
    }
    double to = from + Math.max(seconds, 1e-3);
    for (int row = Math.max(0, rowAt(from)); row < times.length && times[row] < to; row++) {
      double next = row + 1 < times.length ? times[row + 1] : to;
      double end = Math.min(Math.min(next, to), times[row] + maxAge);
      mean.add(column[row], end - Math.max(times[row], from));
    }
    return mean.value();
  }

  /** The last row that begins no later than this time; -1 if there is none. */
  private int rowAt(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 2;
  }
}
