package io.windhover.monitor.modes;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.monitor.modes.FrequencyMap.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** How the frequencies go with rotor speed and with temperature, over many recordings. */
record ConditionPlots(String prefix, Map<Integer, Sighting> modes) {

  /** The multiples of its speed at which a rotor with three blades excites the tower. */
  private static final List<Integer> HARMONICS = List.of(1, 3, 6, 9, 12);

  /** Modes above this multiple of the highest speed are out of the rotor's reach. */
  private static final double REACH = 16;

  /** Classes of speed are of this relative width, which suits a test rig as well as a rotor. */
  private static final double SPEED_CLASS = 0.02;

  private static final double FASTEST_RPM = 30_000;
  private static final double CLASS_KELVIN = 1;
  private static final int TEMPERATURE_MODES = 4;

  /** Draws the Campbell diagram, and returns the state with this recording in it. */
  Data campbell(Data state, double rpm, Result result) {
    if (rpm > FASTEST_RPM) {
      return state;
    }
    long speedClass = Math.round(Math.log(Math.max(1, rpm)) / SPEED_CLASS);
    Data next = FrequencyMap.BY_SPEED.with(state, speedClass, rpm, modes);
    SortedMap<Integer, List<Cell>> cells = FrequencyMap.BY_SPEED.cells(next);
    double fastest =
        cells.values().stream().flatMap(List::stream).mapToDouble(Cell::condition).max().orElse(0);
    List<Layer> layers = new ArrayList<>(List.of(harmonics(1.1 * fastest)));
    cells.forEach(
        (mode, own) -> {
          if (own.get(0).frequency() < REACH * fastest / 60) {
            layers.add(points(mode, own, Cell::frequency));
          }
        });
    Axis speed = Axis.linear("Rotor speed", "rpm");
    Axis frequency = Axis.linear("Frequency", "Hz");
    result.plot(new Plot(prefix + ".Campbell", "Campbell diagram", speed, frequency, layers));
    return next;
  }

  /** Draws the lowest modes against their laws, and returns the state with this recording in it. */
  Data temperature(Data state, double celsius, Result result) {
    long warmthClass = Math.round(celsius / CLASS_KELVIN);
    Data next = FrequencyMap.BY_TEMPERATURE.with(state, warmthClass, celsius, modes);
    List<Layer> layers = new ArrayList<>();
    FrequencyMap.BY_TEMPERATURE.cells(next).entrySet().stream()
        .limit(TEMPERATURE_MODES)
        .forEach(each -> layers.addAll(againstLaw(next, each.getKey(), each.getValue())));
    result.plot(
        new Plot(
            prefix + ".Temperature",
            "Frequencies against temperature, with the learned laws",
            Axis.linear("Temperature", "°C"),
            Axis.linear("Change from healthy at 20 °C", "%"),
            layers));
    return next;
  }

  private static List<Layer> againstLaw(Data state, int mode, List<Cell> cells) {
    TemperatureLaw law = History.in(state, mode).law();
    if (law.count() == 0) {
      return List.of();
    }
    double healthy = law.normalised(law.level(), law.temperature());
    double[] ends = {
      cells.stream().mapToDouble(Cell::condition).min().orElseThrow(),
      cells.stream().mapToDouble(Cell::condition).max().orElseThrow()
    };
    double[] expected = Arrays.stream(ends).map(at -> percent(-law.normalised(0, at))).toArray();
    return List.of(
        Layer.line("Mode " + mode, ends, expected),
        points(mode, cells, cell -> percent(Math.log(cell.frequency()) - healthy)));
  }

  private static double percent(double logarithm) {
    return 100 * Math.expm1(logarithm);
  }

  private static Layer points(int mode, List<Cell> cells, ToDoubleFunction<Cell> height) {
    return Layer.points(
        "Mode " + mode,
        cells.stream().mapToDouble(Cell::condition).toArray(),
        cells.stream().mapToDouble(height).toArray());
  }

  /** A ray from the origin for each. */
  private static Layer harmonics(double rpm) {
    return Layer.line(
        HARMONICS.stream().map(each -> each + "P").collect(Collectors.joining(", ")),
        HARMONICS.stream().flatMapToDouble(each -> DoubleStream.of(0, rpm, rpm)).toArray(),
        HARMONICS.stream()
            .flatMapToDouble(each -> DoubleStream.of(0, each * rpm / 60, Double.NaN))
            .toArray());
  }
}
