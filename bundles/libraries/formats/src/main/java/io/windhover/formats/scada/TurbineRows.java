package io.windhover.formats.scada;

import io.windhover.formats.FormatException;
import io.windhover.formats.table.Heading;
import io.windhover.formats.table.Row;
import io.windhover.formats.table.Table;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks one turbine's rows from a table that may hold those of several. */
public final class TurbineRows {
  private static final int MAX_TURBINES = 1000;
  private static final int LISTED = 20;

  private final int column;
  private final String wanted;
  private String latest = "";
  private boolean taken = true;

  private TurbineRows(int column, String wanted) {
    this.column = column;
    this.wanted = key(wanted);
  }

  /**
   * Those of {@code conditions.turbine}; else all, if there is one turbine; else those of the name
   * that {@code turbine.yaml} gives.
   */
  public static TurbineRows choose(
      Table table, ColumnFinder finder, ConditionsSettings settings, String name)
      throws IOException {
    Map<Integer, List<String>> found = names(table, finder);
    String wanted = settings.turbine().orElse(name);
    for (Map.Entry<Integer, List<String>> column : found.entrySet()) {
      if (column.getValue().stream().anyMatch(each -> key(each).equals(key(wanted)))) {
        return new TurbineRows(column.getKey(), wanted);
      }
    }
    List<String> all = longest(found);
    if (all.size() > 1 || (settings.turbine().isPresent() && !all.isEmpty())) {
      throw table
          .source()
          .error(
              (settings.turbine().isPresent()
                      ? "has no rows of " + FormatException.quote(wanted)
                      : "holds several turbines")
                  + "; set conditions.turbine in turbine.yaml to one of "
                  + all.stream()
                      .limit(LISTED)
                      .map(FormatException::quote)
                      .collect(Collectors.joining(", ", "", all.size() > LISTED ? ", ..." : "")));
    }
    return new TurbineRows(-1, "");
  }

  /** The turbines that a table names, in the order of their first rows. */
  public static List<String> all(Table table, ColumnFinder finder) throws IOException {
    return longest(names(table, finder));
  }

  /** Give it every row. An empty cell goes on from the one above, as a merged cell does. */
  public boolean takes(Row row) {
    String name = column < 0 ? "" : row.text(column);
    if (!name.isEmpty() && !name.equals(latest)) {
      latest = name;
      taken = key(name).equals(wanted);
    }
    return taken;
  }

  private static Map<Integer, List<String>> names(Table table, ColumnFinder finder)
      throws IOException {
    Map<Integer, Set<String>> seen = new TreeMap<>();
    IntStream.of(finder.turbines()).forEach(column -> seen.put(column, new LinkedHashSet<>()));
    try (Table all = table.again()) {
      while (!seen.isEmpty() && all.nextFilled()) {
        seen.forEach(
            (column, names) -> {
              if (names.size() < MAX_TURBINES && !all.row().isEmpty(column)) {
                names.add(all.row().text(column));
              }
            });
      }
    }
    Map<Integer, List<String>> distinct = new TreeMap<>();
    seen.forEach(
        (column, names) -> {
          Set<String> keys = new HashSet<>();
          distinct.put(column, names.stream().filter(name -> keys.add(key(name))).toList());
        });
    return distinct;
  }

  private static List<String> longest(Map<Integer, List<String>> names) {
    return names.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
  }

  /** T-01, t01 and T 1 are one turbine, but 1-12 and 11-2 are two; a spreadsheet may write 1.0. */
  private static String key(String name) {
    return Heading.key(
        name.replaceFirst("^(\\d+)[.,]0+$", "$1")
            .replaceAll("(?<!\\d)0+(?=\\d)", "")
            .replaceAll("(?<=\\d)[^\\p{L}\\d]+(?=\\d)", "x"));
  }
}
