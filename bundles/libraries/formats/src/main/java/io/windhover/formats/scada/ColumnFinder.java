package io.windhover.formats.scada;

import io.windhover.acquisition.ConditionUnits;
import io.windhover.api.recording.Condition;
import io.windhover.formats.FormatException;
import io.windhover.formats.table.Heading;
import io.windhover.formats.table.Table;
import io.windhover.formats.table.TimeColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a table's columns by the names that {@code conditions.columns} gives, else by their usual
 * ones.
 */
public final class ColumnFinder {
  /** In place of a column's name: do not look for one. */
  private static final String NONE = "none";

  private static final int LISTED_COLUMNS = 40;
  private static final Pattern TURBINE =
      Pattern.compile(
          "((wind)?turbine|wtg?|wea|wec|anlagen?|[eé]olienne|asset|unit|station|device|plant|instance)(name|id|no|nr|number|nummer)?");
  private static final Pattern NUMBERED = Pattern.compile("(?<=\\.) \\(\\d+\\)$");
  private static final Pattern SPREAD =
      Pattern.compile("min(imum)?|max(imum)?|std\\w*|sd|dev|sigma");

  private record Hit(int index, String unit) {}

  private final Table table;
  private final ConditionsSettings settings;

  /** Where each turbine has columns of its own, they begin or end with its name. */
  private final Pattern ownName;

  /** {@code turbine} is the name of the one whose columns are wanted. */
  public ColumnFinder(Table table, ConditionsSettings settings, String turbine) {
    this.table = table;
    this.settings = settings;
    String name = Pattern.quote(Heading.key(turbine));
    ownName = Pattern.compile("^" + name + "|" + name + "$");
  }

  /** At least one. The generator's speed is among them only in place of the rotor's. */
  public List<ConditionColumn> conditions() throws FormatException {
    List<ConditionColumn> found = new ArrayList<>();
    boolean byGenerator =
        settings.columns().containsKey(Field.GENERATOR_SPEED.key())
            && !settings.columns().containsKey(Field.ROTOR_SPEED.key());
    for (Field field : Field.values()) {
      boolean wanted =
          field == Field.ROTOR_SPEED
              ? !byGenerator || isOff(Field.GENERATOR_SPEED.key())
              : found.stream().noneMatch(column -> column.field().condition() == field.condition());
      Optional<Hit> hit = wanted && !isOff(field.key()) ? find(field) : Optional.empty();
      if (hit.isPresent()) {
        found.add(column(field, hit.get()));
      }
    }
    if (found.isEmpty()) {
      throw table
          .source()
          .error(
              "no column is known as "
                  + Stream.of(Field.values()).map(Field::key).collect(Collectors.joining(", "))
                  + "; map them in turbine.yaml, as in \"conditions: {columns: {windSpeed: Ws}}\", or set conditions.turbine if their names hold the turbine's"
                  + listing());
    }
    return found;
  }

  /** Empty if nothing tells the rows' times. */
  public Optional<TimeColumn> time() throws FormatException {
    OptionalInt mapped = mapped(ConditionsSettings.TIME);
    return mapped.isPresent()
        ? Optional.of(TimeColumn.dated(table, mapped.getAsInt()))
        : TimeColumn.dated(table);
  }

  /** The columns that may tell each row's turbine. */
  int[] turbines() throws FormatException {
    if (isOff(ConditionsSettings.TURBINE)) {
      return new int[0];
    }
    OptionalInt mapped = mapped(ConditionsSettings.TURBINE);
    return mapped.isPresent()
        ? mapped.stream().toArray()
        : columns()
            .filter(index -> TURBINE.matcher(Heading.key(heading(index).name())).matches())
            .toArray();
  }

  private Optional<Hit> find(Field field) throws FormatException {
    OptionalInt mapped = mapped(field.key());
    List<Pattern> patterns = field.patterns();
    if (mapped.isPresent()) {
      int index = mapped.getAsInt();
      return patterns.stream()
          .flatMap(pattern -> match(pattern, index).stream())
          .findFirst()
          .or(() -> Optional.of(new Hit(index, heading(index).unit())));
    }
    for (Pattern pattern : patterns) {
      List<Hit> hits =
          columns()
              .boxed()
              .flatMap(index -> match(pattern, index).stream())
              .filter(this::holdsValues)
              .toList();
      if (!hits.isEmpty()) {
        requireOne(hits.stream().mapToInt(Hit::index).toArray(), field.key());
        return Optional.of(hits.get(0));
      }
    }
    return Optional.empty();
  }

  private boolean holdsValues(Hit hit) {
    if (table.mayHoldValues(hit.index)) {
      return true;
    }
    table
        .source()
        .note(
            "column "
                + FormatException.quote(heading(hit.index).text())
                + " is left out, as its first rows hold words");
    return false;
  }

  /** Brackets may hold the statistic and not the unit, so the whole heading is tried first. */
  private Optional<Hit> match(Pattern pattern, int index) {
    Heading heading = heading(index);
    String bracket = Heading.key(heading.unit());
    // Vestas numbers its columns, as in "Rotor RPM Avg. (12)".
    String key = Heading.key(NUMBERED.matcher(heading.name()).replaceFirst(""));
    Matcher match =
        pattern.matcher(
            pattern.matcher(key).matches() ? key : ownName.matcher(key).replaceFirst(""));
    if (!match.matches() || SPREAD.matcher(bracket).matches()) {
      return Optional.empty();
    }
    boolean noUnit = heading.unit().isEmpty() || bracket.matches("avg|average|mean");
    return Optional.of(new Hit(index, noUnit ? Field.unitOf(match.group("unit")) : heading.unit()));
  }

  private ConditionColumn column(Field field, Hit hit) throws FormatException {
    Heading heading = heading(hit.index);
    Condition condition = field.condition();
    String unit =
        settings.units().getOrDefault(field, hit.unit.isEmpty() ? condition.unit() : hit.unit);
    return new ConditionColumn(
        field,
        hit.index,
        heading,
        ConditionUnits.toOwnUnit(condition, unit)
            .orElseThrow(
                () ->
                    table
                        .source()
                        .error(
                            "column "
                                + FormatException.quote(heading.text())
                                + " has an unknown unit; give "
                                + field.key()
                                + " in "
                                + condition.unit()
                                + ", or set conditions.units."
                                + field.key()
                                + " in turbine.yaml, or conditions.columns."
                                + field.key()
                                + " to another column or to "
                                + NONE)));
  }

  private boolean isOff(String key) {
    return NONE.equalsIgnoreCase(settings.columns().get(key));
  }

  private OptionalInt mapped(String key) throws FormatException {
    String name = settings.columns().get(key);
    if (name == null) {
      return OptionalInt.empty();
    }
    int[] exact = columns().filter(index -> heading(index).text().equals(name)).toArray();
    int[] hits =
        exact.length > 0
            ? exact
            : columns().filter(index -> heading(index).isNamed(name)).toArray();
    if (hits.length == 0
        && name.matches("[1-9]\\d{0,3}")
        && Integer.parseInt(name) <= table.headings().size()) {
      return OptionalInt.of(Integer.parseInt(name) - 1);
    }
    if (hits.length == 0) {
      throw table
          .source()
          .error(
              "has no column "
                  + FormatException.quote(name)
                  + ", which conditions.columns."
                  + key
                  + " names"
                  + listing());
    }
    requireOne(hits, key);
    return OptionalInt.of(hits[0]);
  }

  private void requireOne(int[] hits, String key) throws FormatException {
    if (hits.length > 1) {
      throw table
          .source()
          .error(
              "columns "
                  + (hits[0] + 1)
                  + " and "
                  + (hits[1] + 1)
                  + ", "
                  + FormatException.quote(heading(hits[0]).text())
                  + " and "
                  + FormatException.quote(heading(hits[1]).text())
                  + ", may both be "
                  + key
                  + "; set conditions.columns."
                  + key
                  + " in turbine.yaml to the heading or the number of one");
    }
  }

  private IntStream columns() {
    return IntStream.range(0, table.headings().size());
  }

  private Heading heading(int index) {
    return table.headings().get(index);
  }

  private String listing() {
    return table.headings().stream().map(Heading::text).allMatch(String::isEmpty)
        ? "; the table has no header, so give the columns' numbers"
        : table.headings().stream()
            .limit(LISTED_COLUMNS)
            .map(heading -> FormatException.quote(heading.text()))
            .collect(Collectors.joining(", ", "; its columns are ", ""));
  }
}
