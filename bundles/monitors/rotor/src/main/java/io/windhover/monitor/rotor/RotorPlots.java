package io.windhover.monitor.rotor;

import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The evidence behind the findings about one rotor. */
record RotorPlots(String prefix) {

  private static final Axis TIME = Axis.linear("Time in the recording", "s");
  private static final int MAX_POINTS = 600;
  private static final int QUANTILES = 60;

  Plot wind(Twin twin) {
    return new Plot(
        prefix + ".Wind",
        "Wind over the rotor, as the observer finds it",
        TIME,
        Axis.linear("Wind speed", "m/s"),
        List.of(thinned("Wind", twin.seconds(), twin.wind())));
  }

  /** The last turns, at full resolution. */
  Plot deflection(Observation seen) {
    double[] seconds = last(seen.twin().seconds());
    List<Layer> layers = new ArrayList<>();
    seen.flap()
        .forEach(
            (blade, bending) ->
                layers.add(Layer.line("Flap " + blade, seconds, last(bending.tip()))));
    seen.edge()
        .forEach(
            (blade, bending) ->
                layers.add(Layer.line("Edge " + blade, seconds, last(bending.tip()))));
    layers.add(Layer.line("Flap of the twin", seconds, last(seen.twin().flap())));
    return new Plot(
        prefix + ".Deflection",
        "Deflection at the tips",
        TIME,
        Axis.linear("Deflection", "m"),
        layers);
  }

  Plot pitch(Twin twin, List<PitchWatch.Trace> traces) {
    double[] seconds = twin.seconds();
    double[] ends = {seconds[0], seconds[seconds.length - 1]};
    List<Layer> layers = new ArrayList<>();
    for (int blade = 0; blade < traces.size(); blade++) {
      layers.add(
          thinned(
              "Blade " + (blade + 1),
              seconds,
              Arrays.stream(traces.get(blade).sums()).map(Math::abs).toArray()));
    }
    layers.add(Layer.line("Limit", ends, new double[] {1, 1}));
    return new Plot(
        prefix + ".Pitch",
        "CUSUM of the pitch errors",
        TIME,
        Axis.linear("Sum over its limit", ""),
        layers);
  }

  Plot sag(Changes changes) {
    return distribution("Sag", "Sag of each blade under its weight", distributions(changes.own()));
  }

  Plot bend(Changes changes) {
    return distribution("Bend", "Bend of each blade under thrust", distributions(changes.bends()));
  }

  private Plot distribution(String name, String title, List<Layer> layers) {
    return new Plot(
        prefix + "." + name,
        title,
        Axis.linear("Change", "%"),
        Axis.linear("Share of spells below", ""),
        layers);
  }

  private static List<Layer> distributions(List<Shift> shifts) {
    List<Layer> layers = new ArrayList<>();
    for (int blade = 0; blade < shifts.size(); blade++) {
      Shift shift = shifts.get(blade);
      String label = "Blade " + (blade + 1);
      if (!Double.isNaN(shift.size())) {
        layers.add(cumulative(label + ", learned", shift.healthy()));
        layers.add(cumulative(label + ", recent", shift.recent()));
      }
    }
    return layers;
  }

  private static Layer cumulative(String label, double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int points = Math.min(QUANTILES, sorted.length);
    double[] shares = IntStream.range(0, points).mapToDouble(at -> (at + 0.5) / points).toArray();
    return Layer.line(
        label,
        Arrays.stream(shares).map(share -> 100 * sorted[(int) (share * sorted.length)]).toArray(),
        shares);
  }

  private static Layer thinned(String label, double[] x, double[] y) {
    int stride = 1 + x.length / MAX_POINTS;
    UnaryOperator<double[]> thin =
        all ->
            IntStream.iterate(0, at -> at < all.length, at -> at + stride)
                .mapToDouble(at -> all[at])
                .toArray();
    return Layer.line(label, thin.apply(x), thin.apply(y));
  }

  private static double[] last(double[] values) {
    return Arrays.copyOfRange(values, Math.max(0, values.length - 6 * Turns.POINTS), values.length);
  }
}
