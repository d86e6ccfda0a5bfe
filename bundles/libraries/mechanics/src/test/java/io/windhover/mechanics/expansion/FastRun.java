package io.windhover.mechanics.expansion;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.windhover.mechanics.Segment;
import io.windhover.mechanics.Taper;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.expansion.VirtualSensors.Sensor;
import io.windhover.numerics.fatigue.Rainflow;
import io.windhover.testkit.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/** 50 s of the NREL 5 MW turbine in NREL's simulator FAST, with nine gauges up the tower. */
final class FastRun {

  /** The run's tower is the reference tower shortened: it is rigid up to 10 of its 87.6 m. */
  static final double LENGTH = 77.6;

  static final TowerResponse MODEL = model(LENGTH);

  static final int GAUGES = 9;

  private static final int[] NODES = {1, 2, 4, 6, 8, 11, 15, 17, 20};
  private static final double RATE = 100;

  /** TRAC without the means, and the error in the equivalent load of slope 4, in percent. */
  record Score(double trac, double error) {}

  private final List<String> names;
  private final List<String[]> rows;

  FastRun() throws IOException {
    String file = "nrel5mw-fast/onshore-9-gauges/TurbWindStep_AllDOF.csv.gz";
    try (InputStream in = new GZIPInputStream(Files.newInputStream(SharedData.path(file)))) {
      List<String[]> lines =
          new String(in.readAllBytes(), UTF_8).lines().map(line -> line.split(",")).toList();
      names = List.of(lines.get(0));
      rows = lines.subList(1, lines.size());
    }
  }

  static TowerResponse model(double length) {
    Segment tube =
        new Segment("S1", length, new Taper(6, 3.87), new Taper(0.0351, 0.0247), 210e9, 8500);
    return new TowerResponse(new Tower(List.of(tube), 350e3, 2.4e7, OptionalDouble.empty()));
  }

  /** Gauges are counted from 1. */
  static double height(int gauge) {
    return (NODES[gauge - 1] - 0.5) * LENGTH / 20;
  }

  VirtualSensors sensors(Probe.Kind kind, int... gauges) {
    List<Sensor> sensors =
        IntStream.of(gauges)
            .mapToObj(
                gauge -> new Sensor(new Probe(kind, height(gauge), 0), () -> motion(kind, gauge)))
            .toList();
    return new VirtualSensors(MODEL, sensors, rows.size(), RATE);
  }

  /** Against the simulator's own moment. */
  Score score(VirtualSensors sensors, int gauge) {
    double[] found = sensors.at(new Probe(Probe.Kind.MOMENT, height(gauge), 0));
    double[] truth = column("TwHt" + gauge + "MLyt [kN-m]");
    return new Score(
        Math.pow(new PearsonsCorrelation().correlation(found, truth), 2),
        100 * (equivalent(found) / 1000 / equivalent(truth) - 1));
  }

  private double[] motion(Probe.Kind kind, int gauge) {
    double[] sway = column("TwHt" + gauge + "TDxt [m]");
    if (kind == Probe.Kind.DISPLACEMENT) {
      return sway;
    }
    // The file has no accelerations at the gauges, so these are second differences.
    return IntStream.range(0, sway.length)
        .map(at -> Math.max(1, Math.min(sway.length - 2, at)))
        .mapToDouble(at -> (sway[at - 1] - 2 * sway[at] + sway[at + 1]) * RATE * RATE)
        .toArray();
  }

  private double[] column(String name) {
    int index = names.indexOf(name);
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  private static double equivalent(double[] history) {
    double[] sum = {0};
    Rainflow.Cycles add = (range, mean, count) -> sum[0] += count * Math.pow(range, 4);
    Rainflow rainflow = new Rainflow();
    rainflow.count(history, add);
    rainflow.open(add);
    return Math.pow(sum[0], 0.25);
  }
}
