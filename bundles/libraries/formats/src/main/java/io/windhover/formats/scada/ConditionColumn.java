package io.windhover.formats;

import io.windhover.acquisition.ConditionUnits;
import io.windhover.api.recording.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The column of a table that holds one condition, and the way from its unit to the condition's. */
record ConditionColumn(Condition condition, int index, DoubleUnaryOperator toOwnUnit) {

  /** The columns of all conditions that the table has: at least one. */
  static List<ConditionColumn> find(TextTable table, ConditionsSettings settings)
      throws FormatException {
    List<ConditionColumn> found = new ArrayList<>();
    for (Condition condition : Condition.values()) {
      String mapped = settings.columns().get(condition);
      OptionalInt index =
          mapped == null
              ? named(table, condition.key())
              : OptionalInt.of(mapped(table, condition.key(), mapped));
      if (index.isPresent()) {
        found.add(
            new ConditionColumn(
                condition, index.getAsInt(), conversion(table, condition, index.getAsInt())));
      }
    }
    if (found.isEmpty()) {
      throw new FormatException(
          table.file(),
          "no column is named "
              + Stream.of(Condition.values()).map(Condition::key).collect(Collectors.joining(", "))
              + "; map them in turbine.yaml, as in \"conditions: {columns: {windSpeed: WindSpeedMean}}\""
              + listing(table));
    }
    return found;
  }

  /** The column that {@code conditions.columns} names for a key. */
  static int mapped(TextTable table, String key, String name) throws FormatException {
    return named(table, name)
        .orElseThrow(
            () ->
                new FormatException(
                    table.file(),
                    "has no column "
                        + FormatException.quote(name)
                        + ", which conditions.columns."
                        + key
                        + " names"
                        + listing(table)));
  }

  private static OptionalInt named(TextTable table, String name) throws FormatException {
    List<Heading> headings = table.headings();
    int[] hits =
        IntStream.range(0, headings.size())
            .filter(index -> headings.get(index).isNamed(name))
            .toArray();
    if (hits.length > 1) {
      throw new FormatException(
          table.file(),
          "columns "
              + (hits[0] + 1)
              + " and "
              + (hits[1] + 1)
              + " are both named "
              + name
              + "; rename one, or map its whole heading in conditions.columns");
    }
    return IntStream.of(hits).findFirst();
  }

  private static String listing(TextTable table) {
    return table.headings().stream().map(Heading::text).allMatch(String::isEmpty)
        ? "; the table has no header"
        : table.headings().stream()
            .limit(40)
            .map(heading -> FormatException.quote(heading.text()))
            .collect(Collectors.joining(", ", "; its columns are ", ""));
  }

  private static DoubleUnaryOperator conversion(TextTable table, Condition condition, int index)
      throws FormatException {
    Heading heading = table.headings().get(index);
    if (heading.unit().isBlank()) {
      return DoubleUnaryOperator.identity();
    }
    return ConditionUnits.toOwnUnit(condition, heading.unit())
        .orElseThrow(
            () ->
                new FormatException(
                    table.file(),
                    "column "
                        + FormatException.quote(heading.text())
                        + " has an unknown unit; give "
                        + condition.key()
                        + " in "
                        + condition.unit()));
  }
}
