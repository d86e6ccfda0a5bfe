package io.windhover.monitor.nodes;

import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.numerics.decrement.Decomposition;
import io.windhover.numerics.decrement.Resonance;
import io.windhover.numerics.decrement.Signatures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The evidence behind one measurement's modes and hints. */
record NodePlots(String prefix) {

  private static final int MAX_POINTS = 1024;

  /** Empty plots, to take the place of an earlier recording's. */
  List<Plot> blank() {
    return List.of(signature(List.of()), spectrum(List.of()), shapes("none", List.of()));
  }

  List<Plot> of(Observation observation, Decomposition found, Map<Integer, Resonance> numbered) {
    Signatures signatures = observation.signatures();
    List<String> names = observation.names();
    int lags = Math.min(MAX_POINTS, signatures.length());
    Layer signature =
        Layer.line(
            names.get(signatures.references()[0]),
            values(lags, lag -> lag / signatures.rate()),
            values(lags, lag -> signatures.correlation(0, 0, lag)));
    List<Layer> shapes = new ArrayList<>();
    numbered.forEach(
        (number, mode) ->
            shapes.add(
                Layer.line(
                    String.format(Locale.ROOT, "Mode %d, %.3f Hz", number, mode.frequency()),
                    values(names.size(), channel -> channel + 1),
                    mode.shape().nearestReal())));
    return List.of(
        signature(List.of(signature)),
        spectrum(
            List.of(
                singular(found.spectrum(), signatures.rate() / 2),
                marks("Forced lines", found.lines()),
                marks("Modes", found.modes()))),
        shapes(String.join(", ", names), shapes));
  }

  /** Empty unless the hints are {@code told}. */
  Plot places(Hints hints, boolean told) {
    double[] heights = hints.column().heights();
    double[] places = Arrays.copyOf(heights, heights.length - 1);
    return new Plot(
        prefix + ".Places",
        "Change of the mode shapes",
        Axis.linear("Height", "m"),
        Axis.linear("Index", ""),
        Arrays.stream(ShapeIndex.values())
            .filter(index -> told)
            .map(index -> Layer.line(index.words(), places, hints.of(index)))
            .toList());
  }

  /** Thinned by the highest of each few bins, so that no peak is lost. */
  private static Layer singular(double[] spectrum, double top) {
    int bins = spectrum.length - 1;
    int stride = Math.max(1, bins / MAX_POINTS);
    return Layer.line(
        "First singular value",
        values(bins / stride, at -> (at * stride + (stride - 1) / 2.0) * top / bins),
        values(bins / stride, at -> StatUtils.max(spectrum, at * stride, stride)));
  }

  private static Layer marks(String label, List<Resonance> peaks) {
    return Layer.marks(label, peaks.stream().mapToDouble(Resonance::frequency).toArray());
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  private Plot signature(List<Layer> layers) {
    return new Plot(
        prefix + ".Signature",
        "Random decrement signature",
        Axis.linear("Lag", "s"),
        Axis.linear("Share of the trigger level", ""),
        layers);
  }

  private Plot spectrum(List<Layer> layers) {
    return new Plot(
        prefix + ".Spectrum",
        "Frequency domain decomposition",
        Axis.linear("Frequency", "Hz"),
        Axis.logarithmic("Against white noise", ""),
        layers);
  }

  private Plot shapes(String names, List<Layer> layers) {
    return new Plot(
        prefix + ".Shapes",
        "Mode shapes from signatures",
        Axis.linear("Channel: " + names, ""),
        Axis.linear("Amplitude", ""),
        layers);
  }
}
