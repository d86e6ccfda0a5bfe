package io.windhover.monitor.ultrasonic;

import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The evidence about one path. */
record PathPlots(String prefix, boolean admittance) {

  private static final Axis FREQUENCY = Axis.linear("Frequency", "kHz");
  private static final int MAX_POINTS = 1024;

  /** Empty plots, to take the place of an earlier recording's. */
  List<Plot> blank() {
    return List.of(responsePlot(List.of()), coherencePlot(List.of()), bandsPlot(List.of()));
  }

  Plot response(Fingerprint now) {
    return responsePlot(List.of(latest(now)));
  }

  Plot response(Match match) {
    Fingerprint healthy = match.reference().fingerprint();
    double factor = Math.exp(-match.stretch());
    Layer reference =
        curve(
            "Healthy, stretched to fit",
            healthy.resolution(),
            healthy.pattern().length,
            bin -> Band.between(healthy.pattern(), bin * factor));
    return responsePlot(List.of(reference, latest(match.fingerprint())));
  }

  Plot coherence(Transfer transfer, double least) {
    double[] values = transfer.coherence();
    double[] ends = {0, values.length * transfer.resolution() / 1000};
    return coherencePlot(
        List.of(
            curve("Coherence", transfer.resolution(), values.length, bin -> values[bin]),
            Layer.line("Needed over a band", ends, new double[] {least, least})));
  }

  Plot bands(Comparison comparison) {
    double[] centres =
        comparison.match().fingerprint().bands().stream()
            .mapToDouble(band -> band.centre() / 1000)
            .toArray();
    return bandsPlot(
        List.of(
            Layer.line("Limit", centres, comparison.limits()),
            Layer.points("Change", centres, comparison.changes())));
  }

  private static Layer latest(Fingerprint now) {
    return curve("Now", now.resolution(), now.pattern().length, bin -> now.pattern()[bin]);
  }

  private static Layer curve(String label, double resolution, int bins, IntToDoubleFunction value) {
    int stride = Math.max(1, bins / MAX_POINTS);
    int[] shown = IntStream.iterate(0, bin -> bin < bins, bin -> bin + stride).toArray();
    return Layer.line(
        label,
        Arrays.stream(shown).mapToDouble(bin -> bin * resolution / 1000).toArray(),
        Arrays.stream(shown).mapToDouble(value).toArray());
  }

  private Plot responsePlot(List<Layer> layers) {
    return new Plot(
        prefix + ".Response",
        admittance ? "Admittance" : "Frequency response",
        FREQUENCY,
        admittance ? Axis.linear("Real part", "S") : Axis.logarithmic("Gain", ""),
        layers);
  }

  private Plot coherencePlot(List<Layer> layers) {
    return new Plot(
        prefix + ".Coherence", "Coherence", FREQUENCY, Axis.linear("Coherence", ""), layers);
  }

  private Plot bandsPlot(List<Layer> layers) {
    return new Plot(
        prefix + ".Bands",
        "Change in each third of an octave",
        Axis.logarithmic("Frequency", "kHz"),
        Axis.linear("1 - correlation", ""),
        layers);
  }
}
