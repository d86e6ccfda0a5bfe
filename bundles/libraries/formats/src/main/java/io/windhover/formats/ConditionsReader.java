package io.windhover.formats;

import io.windhover.api.recording.Condition;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the rows of a table of conditions, and puts them in time order. */
final class ConditionsReader {
  private final TextTable table;
  private final ConditionsSettings settings;
  private final Doubles times = new Doubles();
  private final Doubles lines = new Doubles();
  private final Map<ConditionColumn, Doubles> values = new LinkedHashMap<>();

  ConditionsReader(TextTable table, ConditionsSettings settings) {
    this.table = table;
    this.settings = settings;
  }

  ConditionsTable read() throws IOException {
    Row first = table.nextFilled();
    if (first == null) {
      throw new FormatException(table.file(), "has a header, but no rows", true);
    }
    ConditionColumn.find(table, settings).forEach(column -> values.put(column, new Doubles()));
    Optional<TimeColumn> time = timeColumn(first);
    for (Row row = first; row != null; row = table.nextFilled()) {
      Limits.checkSamples(table.file(), (times.size() + 1L) * (values.size() + 4));
      times.add(time.isPresent() ? time.get().seconds(row) : 0);
      lines.add((double) row.line());
      for (Map.Entry<ConditionColumn, Doubles> entry : values.entrySet()) {
        ConditionColumn column = entry.getKey();
        entry.getValue().add(column.toOwnUnit().applyAsDouble(table.number(row, column.index())));
      }
    }
    Optional<Instant> start = time.flatMap(TimeColumn::start);
    if (start.isEmpty() && times.size() > 1) {
      throw new FormatException(
          table.file(),
          "needs a column \"time\" with times such as 2026-01-31T23:50:00Z; conditions.columns.time in turbine.yaml maps another name");
    }
    int[] order = order();
    Map<Condition, double[]> sorted = new EnumMap<>(Condition.class);
    values.forEach((column, numbers) -> sorted.put(column.condition(), pick(numbers, order)));
    return new ConditionsTable(
        start.orElse(Instant.EPOCH), pick(times, order), sorted, settings.maxAge());
  }

  private Optional<TimeColumn> timeColumn(Row first) throws FormatException {
    Optional<String> name = settings.timeColumn();
    return name.isPresent()
        ? Optional.of(new TimeColumn(table, ConditionColumn.mapped(table, "time", name.get())))
        : TimeColumn.find(table, first);
  }

  /** The rows by time, without those that only repeat another. */
  private int[] order() throws FormatException {
    int[] order =
        IntStream.range(0, times.size())
            .boxed()
            .sorted(Comparator.comparingDouble(times::get))
            .mapToInt(Integer::intValue)
            .toArray();
    int kept = 1;
    for (int index = 1; index < order.length; index++) {
      int earlier = order[kept - 1];
      int row = order[index];
      if (times.get(row) > times.get(earlier)) {
        order[kept++] = row;
      } else if (values.values().stream()
          .anyMatch(column -> Double.compare(column.get(row), column.get(earlier)) != 0)) {
        throw new FormatException(
            table.file(),
            "lines "
                + (long) lines.get(earlier)
                + " and "
                + (long) lines.get(row)
                + " give different conditions for one time; keep one turbine's rows, with times in UTC or with their offset");
      }
    }
    return Arrays.copyOf(order, kept);
  }

  private static double[] pick(Doubles numbers, int[] rows) {
    return IntStream.of(rows).mapToDouble(numbers::get).toArray();
  }
}
