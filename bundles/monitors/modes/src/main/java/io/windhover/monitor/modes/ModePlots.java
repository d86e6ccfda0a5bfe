package io.windhover.monitor.modes;

import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Unit;
import io.windhover.numerics.modal.ModalAnalysis.Dot;
import io.windhover.numerics.modal.ModalAnalysis.Findings;
import io.windhover.numerics.signal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The evidence behind one recording's modes. */
record ModePlots(String prefix, Channels channels, SortedMap<Integer, Sighting> modes) {
  private static final Axis FREQUENCY = Axis.logarithmic("Frequency", "Hz");
  private static final Axis AMPLITUDE = Axis.linear("Amplitude", "");
  private static final int MAX_SEGMENT = 1 << 16;
  private static final int MAX_DOTS = 400;

  /** The spectrum is averaged over bands of this relative width. */
  private static final double THINNING = 0.01;

  /** Empty plots, to take the place of an earlier recording's. */
  static List<Plot> blank(String prefix) {
    return List.of(
        stabilisation(prefix, List.of()),
        shapes(prefix, Axis.named(List.of()), AMPLITUDE, List.of()));
  }

  /** Poles by model order, over the spectrum in decibels above its lowest point. */
  Plot stabilisation(Findings findings, double highest) {
    double[] frequencies =
        modes.values().stream().mapToDouble(each -> each.mode().frequency()).toArray();
    double[] harmonics = findings.harmonics().stream().mapToDouble(Double::doubleValue).toArray();
    return stabilisation(
        prefix,
        List.of(
            spectrum(highest),
            dots("Other poles", findings.poles().stream().filter(dot -> !dot.stable()).toList()),
            dots("Stable poles", findings.poles().stream().filter(Dot::stable).toList()),
            Layer.marks("Forced lines", harmonics),
            Layer.marks("Modes", frequencies)));
  }

  /** Over the height where channels stand above one another, and else channel by channel. */
  Plot shapes(Measurement measurement) {
    List<String> names = channels.names();
    List<List<Channel>> columns = columns(measurement);
    double[] places = IntStream.rangeClosed(1, names.size()).asDoubleStream().toArray();
    List<Layer> layers = new ArrayList<>();
    modes.forEach(
        (number, sighting) -> {
          String label =
              String.format(Locale.ROOT, "Mode %d, %.3f Hz", number, sighting.mode().frequency());
          layers.add(
              columns.stream()
                  .max(Comparator.comparingDouble(each -> StatUtils.sumSq(along(each, sighting))))
                  .map(each -> Layer.line(label, along(each, sighting), heights(each)))
                  .orElseGet(() -> Layer.line(label, places, sighting.shape())));
        });
    return columns.isEmpty()
        ? shapes(prefix, Axis.named(names), AMPLITUDE, layers)
        : shapes(
            prefix,
            Axis.linear("Amplitude, in the direction that moves most", ""),
            Axis.linear("Height", "m"),
            layers);
  }

  /** The longest rows of channels that differ in nothing but their height, each from the foot. */
  private List<List<Channel>> columns(Measurement measurement) {
    Collection<List<Channel>> all =
        channels.names().stream()
            .flatMap(name -> measurement.channel(name).stream())
            .filter(channel -> channel.height().isPresent())
            .sorted(Comparator.comparingDouble(channel -> channel.height().orElseThrow()))
            .collect(
                Collectors.groupingBy(
                    channel -> List.of(channel.azimuth(), channel.unit().map(Unit::quantity)),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    int longest = all.stream().mapToInt(List::size).max().orElse(0);
    return all.stream().filter(column -> column.size() == longest && longest > 1).toList();
  }

  private double[] along(List<Channel> column, Sighting sighting) {
    List<String> names = channels.names();
    return column.stream()
        .mapToDouble(channel -> sighting.shape()[names.indexOf(channel.name())])
        .toArray();
  }

  private static double[] heights(List<Channel> column) {
    return column.stream().mapToDouble(channel -> channel.height().orElseThrow()).toArray();
  }

  private static Plot stabilisation(String prefix, List<Layer> layers) {
    Axis height = Axis.linear("Model order, and spectrum in dB", "");
    return new Plot(prefix + ".Stabilisation", "Stabilisation diagram", FREQUENCY, height, layers);
  }

  private static Plot shapes(String prefix, Axis x, Axis y, List<Layer> layers) {
    return new Plot(prefix + ".Shapes", "Mode shapes", x, y, layers);
  }

  private static Layer dots(String label, List<Dot> dots) {
    int stride = 1 + dots.size() / MAX_DOTS;
    List<Dot> kept =
        IntStream.range(0, dots.size()).filter(at -> at % stride == 0).mapToObj(dots::get).toList();
    return Layer.points(
        label,
        kept.stream().mapToDouble(Dot::frequency).toArray(),
        kept.stream().mapToDouble(Dot::order).toArray());
  }

  private Layer spectrum(double highest) {
    double rate = channels.rate();
    double[][] samples = channels.samples();
    double[] weights = channels.weights();
    int segment = Math.min(MAX_SEGMENT, Integer.highestOneBit(samples[0].length / 3));
    double[] sum = new double[segment / 2 + 1];
    for (int channel = 0; channel < samples.length; channel++) {
      double[] density = Spectrum.welch(samples[channel], rate, segment).density();
      for (int bin = 0; bin < sum.length; bin++) {
        sum[bin] += density[bin] * weights[channel] * weights[channel];
      }
    }
    int end = (int) (highest / rate * segment);
    int[] edges =
        IntStream.iterate(2, bin -> bin <= end, bin -> bin + 1 + (int) (bin * THINNING)).toArray();
    double[] frequencies = new double[Math.max(0, edges.length - 1)];
    double[] levels = new double[frequencies.length];
    for (int at = 0; at < levels.length; at++) {
      frequencies[at] = (edges[at] + edges[at + 1] - 1) / 2.0 * rate / segment;
      levels[at] =
          10 * Math.log10(Arrays.stream(sum, edges[at], edges[at + 1]).average().orElseThrow());
    }
    double lowest = Arrays.stream(levels).min().orElse(0);
    return Layer.line(
        "Spectrum", frequencies, Arrays.stream(levels).map(x -> x - lowest).toArray());
  }
}
