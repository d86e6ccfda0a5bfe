package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import io.windhover.numerics.redundancy.MissingData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The evidence: which channels have lost information in common, and what one should have read. */
record SensorPlots(String prefix, Recording recording, Observation observation) {

  private static final int SHOWN_SAMPLES = 120;

  void draw(Baseline baseline, Diagnosis diagnosis, List<String> suspects, Result result) {
    Pool reference = baseline.reference().orElse(null);
    if (reference == null) {
      return;
    }
    result.plot(matrix(reference.healthy()));
    for (String name : suspects) {
      if (diagnosis.finding(name).isFault() && reference.channels().contains(name)) {
        diagnosis
            .reconstruction()
            .ifPresent(rebuilt -> result.plot(comparison(name, rebuilt.estimate(name))));
      }
    }
  }

  /** A channel that screening refused shares nothing. */
  private Plot matrix(Healthy healthy) {
    List<String> names = healthy.names();
    double[][] kept = new double[names.size()][names.size()];
    for (int row = 0; row < kept.length; row++) {
      kept[row][row] = Double.NaN;
      for (int column = 0; column < row; column++) {
        List<String> pair = List.of(names.get(row), names.get(column));
        double now =
            observation.names().containsAll(pair) ? information(observation.bands().only(pair)) : 0;
        kept[row][column] = now - information(healthy.only(pair));
        kept[column][row] = kept[row][column];
      }
    }
    double[] numbers = IntStream.rangeClosed(1, names.size()).asDoubleStream().toArray();
    Axis axis = Axis.named(names);
    return new Plot(
        prefix + ".Matrix",
        "Mutual information of each pair, less the learned one",
        axis,
        axis,
        List.of(Layer.grid("Change in bits", numbers, numbers, kept)));
  }

  private static double information(Matrices pair) {
    return IntStream.range(0, pair.count())
        .mapToDouble(band -> MissingData.mutualInformation(pair.get(band), 0, 1))
        .average()
        .orElse(0);
  }

  private static String siUnit(Quantity quantity) {
    return Unit.known().stream()
        .filter(unit -> unit.quantity() == quantity && unit.toSi() == 1)
        .map(Unit::symbol)
        .findFirst()
        .orElse("");
  }

  private Plot comparison(String name, double[] estimate) {
    Signal signal = recording.signal(name).orElseThrow();
    int end = Math.min(estimate.length, Reconstruction.RUN_IN + SHOWN_SAMPLES);
    double[] seconds =
        IntStream.range(Reconstruction.RUN_IN, end)
            .mapToDouble(at -> at / recording.rate())
            .toArray();
    return new Plot(
        prefix + "." + name + ".Reconstruction",
        name + ", and what the other channels imply",
        Axis.linear("Time", "s"),
        Axis.linear(name, siUnit(signal.quantity())),
        List.of(
            Layer.line(
                "Measured",
                seconds,
                IntStream.range(Reconstruction.RUN_IN, end).mapToDouble(signal::sample).toArray()),
            Layer.line(
                "Reconstructed, without its mean",
                seconds,
                Arrays.copyOfRange(estimate, Reconstruction.RUN_IN, end))));
  }
}
