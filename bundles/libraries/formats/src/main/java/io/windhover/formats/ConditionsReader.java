package io.windhover.formats;

import io.windhover.api.recording.Condition;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.scada.ColumnFinder;
import io.windhover.formats.scada.ConditionColumn;
import io.windhover.formats.scada.ConditionsSettings;
import io.windhover.formats.scada.Field;
import io.windhover.formats.scada.TurbineRows;
import io.windhover.formats.source.Doubles;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.Heading;
import io.windhover.formats.table.Table;
import io.windhover.formats.table.TimeColumn;
import io.windhover.formats.time.TimeOrder;
import io.windhover.mechanics.drivetrain.Drivetrain;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads one turbine's rows of a table of conditions, and puts them in time order. */
final class ConditionsReader {
  private final Table table;
  private final Source source;
  private final Turbine turbine;
  private final ConditionsSettings settings;

  ConditionsReader(Table table, Turbine turbine) {
    this.table = table;
    this.turbine = turbine;
    source = table.source();
    settings = ConditionsSettings.of(turbine);
  }

  ConditionsTable read() throws IOException {
    ColumnFinder finder =
        new ColumnFinder(table, settings, settings.turbine().orElse(turbine.name()));
    List<ConditionColumn> columns = finder.conditions();
    Optional<TimeColumn> time = finder.time();
    List<Doubles> read =
        readRows(columns, time, TurbineRows.choose(table, finder, settings, turbine.name()));
    int rows = read.get(0).size();
    if (rows == 0) {
      throw new FormatException(source.path(), "has a header, but no rows", true);
    }
    Optional<TimeColumn.Times> times =
        time.isPresent() ? Optional.of(time.get().finish()) : Optional.empty();
    Optional<Instant> origin = times.flatMap(TimeColumn.Times::origin);
    if (origin.isEmpty() && rows > 1) {
      throw source.error(
          "needs a column \"time\" with times such as 2026-01-31T23:50:00Z; conditions.columns.time in turbine.yaml maps another name");
    }
    Map<Condition, double[]> values = new EnumMap<>(Condition.class);
    for (int index = 0; index < columns.size(); index++) {
      put(columns.get(index), read.get(index).drain(), values);
    }
    if (values.isEmpty()) {
      throw source.error(lacksRatio(columns.get(0)));
    }
    double[] seconds = times.isPresent() ? inOrder(times.get(), values) : new double[1];
    if (time.isPresent() && marksEnds(time.get().heading())) {
      double step = TimeOrder.usualStep(seconds);
      Arrays.setAll(seconds, row -> seconds[row] - step);
    }
    return new ConditionsTable(
        origin.orElse(Instant.EPOCH), seconds, values, settings.maxAge(), source.notes());
  }

  private List<Doubles> readRows(
      List<ConditionColumn> columns, Optional<TimeColumn> time, TurbineRows own)
      throws IOException {
    List<Doubles> read = columns.stream().map(column -> new Doubles()).toList();
    while (table.nextFilled()) {
      if (own.takes(table.row())) {
        Limits.checkSamples(source.path(), (read.get(0).size() + 1L) * (columns.size() + 4));
        if (time.isPresent()) {
          time.get().add();
        }
        for (int index = 0; index < columns.size(); index++) {
          ConditionColumn column = columns.get(index);
          read.get(index).add(column.convert(table.number(column.index())));
        }
      }
    }
    return read;
  }

  private void put(ConditionColumn column, double[] numbers, Map<Condition, double[]> values)
      throws FormatException {
    column.screen(numbers, turbine.ratedPower(), source);
    Optional<Double> ratio =
        column.field() == Field.GENERATOR_SPEED ? gearRatio() : Optional.of(1.0);
    if (ratio.isPresent()) {
      double divisor = ratio.get();
      Arrays.setAll(numbers, row -> numbers[row] / divisor);
      values.put(column.field().condition(), numbers);
    } else if (settings.columns().containsKey(column.field().key())) {
      throw source.error(lacksRatio(column));
    } else {
      source.note(lacksRatio(column));
    }
  }

  /** The configured one, else that of the shaft named generator, else that of the last shaft. */
  private Optional<Double> gearRatio() {
    return settings
        .gearRatio()
        .or(
            () ->
                Drivetrain.of(turbine)
                    .filter(drivetrain -> !drivetrain.stages().isEmpty())
                    .map(Drivetrain::shafts)
                    .map(
                        shafts ->
                            shafts.stream()
                                .filter(shaft -> shaft.name().equalsIgnoreCase("generator"))
                                .findFirst()
                                .orElse(shafts.get(shafts.size() - 1)))
                    .map(shaft -> Math.abs(shaft.order())));
  }

  private static String lacksRatio(ConditionColumn column) {
    return "the rotor's speed is unknown, as "
        + FormatException.quote(column.heading().text())
        + " is the generator's; set conditions.gearRatio in turbine.yaml, or describe the drivetrain's stages";
  }

  private boolean marksEnds(Heading heading) {
    return settings
        .stamps()
        .map(ConditionsSettings.Stamps.END::equals)
        .orElseGet(
            () ->
                Heading.key(heading.name())
                    .matches("end(time|date).*|.*(time|stamp|interval|period)end.*"));
  }

  /** Sorts the values, and returns their times. Rows of one time fill each other's gaps. */
  private double[] inOrder(TimeColumn.Times times, Map<Condition, double[]> values)
      throws FormatException {
    double[] seconds = times.seconds();
    int[] order = TimeOrder.of(seconds);
    int kept = 1;
    for (int index = 1; index < order.length; index++) {
      int earlier = order[kept - 1];
      int row = order[index];
      if (seconds[row] > seconds[earlier]) {
        order[kept++] = row;
        continue;
      }
      for (double[] column : values.values()) {
        if (Double.isNaN(column[earlier])) {
          column[earlier] = column[row];
        } else if (!Double.isNaN(column[row]) && column[row] != column[earlier]) {
          throw source.error(
              times.lines().place(earlier)
                  + " and "
                  + times.lines().place(row)
                  + " give different conditions for one time; if they are of two turbines, set conditions.columns.turbine in turbine.yaml, and if the clocks went back, conditions.timeZone");
        }
      }
    }
    if (kept == seconds.length && TimeOrder.neverFalls(seconds)) {
      return seconds;
    }
    int[] rows = Arrays.copyOf(order, kept);
    values.replaceAll((condition, column) -> pick(column, rows));
    return pick(seconds, rows);
  }

  private static double[] pick(double[] numbers, int[] rows) {
    return IntStream.of(rows).mapToDouble(row -> numbers[row]).toArray();
  }
}
