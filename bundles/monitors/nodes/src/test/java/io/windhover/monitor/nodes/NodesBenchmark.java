package io.windhover.monitor.nodes;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of docs/figures/tower.md. */
class NodesBenchmark {

  @Test
  void publicData() {
    show("Weimar", "", Rigs.weimar());
    show("Weimar to 128 Hz", "maxFrequency: 128", Rigs.weimar());
    show("Weimar, two references", "references: [refX, refY]", Rigs.weimar());
    show("Shear frame", "", Rigs.koma());
    show("Offshore tower", "", Rigs.offshore());
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "4, 0", "1, 0.95", "2, 0.95", "4, 0.95"})
  void noise(int channels, double memory) {
    long fooled =
        IntStream.range(0, 100)
            .mapToObj(seed -> Rigs.noise(seed, channels, 3000 + 120 * seed, memory))
            .filter(noise -> Rigs.frequencies("", Rigs.recording(25, noise)).length > 0)
            .count();
    System.out.printf(
        Locale.ROOT, "%d channels, memory %.2f: modes in %d of 100%n", channels, memory, fooled);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.01, 0.05})
  void knownModes(double damping) {
    List<double[]> found = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      MonitorRig rig = Rigs.with("");
      rig.assess(Rigs.recording(25, Rigs.twoModes(seed, 25, 600, damping)));
      if (rig.number("Nodes.tower.Count") == 2) {
        found.add(
            new double[] {
              rig.number("Nodes.tower.1.Frequency"),
              rig.number("Nodes.tower.1.Damping"),
              rig.number("Nodes.tower.2.Frequency"),
              rig.number("Nodes.tower.2.Damping")
            });
      }
    }
    System.out.print("Damping " + damping + ": exactly two modes in " + found.size() + " of 40");
    for (int figure : new int[] {0, 1, 2, 3}) {
      double[] values = found.stream().mapToDouble(each -> each[figure]).toArray();
      System.out.printf(
          Locale.ROOT,
          "; %.3f +- %.3f",
          StatUtils.mean(values),
          Math.sqrt(StatUtils.variance(values)));
    }
    System.out.println();
  }

  @Test
  void towerModes() throws IOException {
    Turbine turbine = Rigs.example(60, "weather: {windSpeed: [6, 24]}");
    Simulation simulation = Simulation.of(turbine);
    int[] found = new int[4];
    int all = 0;
    int untrue = 0;
    for (int index = 0; index < 50; index++) {
      MonitorRig rig = new MonitorRig(new NodesMonitor(), turbine);
      rig.assess(simulation.recordings(7 * index).get(0));
      double[] modes = Rigs.figures(rig, "Frequency");
      double[] truth =
          simulation.truth(7 * index).modes().stream()
              .mapToDouble(each -> each.frequency())
              .toArray();
      for (int order = 0; order < found.length; order++) {
        found[order] += Rigs.near(modes, 0.02, truth[2 * order], truth[2 * order + 1]) > 0 ? 1 : 0;
      }
      all += modes.length;
      untrue += modes.length - (int) Rigs.near(truth, 0.03, modes);
    }
    System.out.printf(
        Locale.ROOT,
        "In 50 recordings, a mode of each order in %s; %d of %d are over 3 %% from any true one%n",
        Arrays.toString(found),
        untrue,
        all);
  }

  /** All weather. Each loss starts from the state that the healthy recordings left. */
  @Test
  void hints() throws IOException {
    Turbine turbine = Rigs.example(60, "weather: {windSpeed: [6, 24]}");
    Simulation healthy = Simulation.of(turbine);
    Assessor assessor =
        ((Plan.Run) new NodesMonitor().plan(turbine, turbine.measurements().get(0))).assessor();
    MonitorRig rig = new MonitorRig(new NodesMonitor(), turbine);
    int hinted = 0;
    double highest = 0;
    for (int index = 0; index < 160; index++) {
      rig.assess(healthy.recordings(index < 60 ? index : 80 * index).get(0));
      hinted += Double.isNaN(rig.number("Nodes.tower.Height")) ? 0 : 1;
      highest = index < 60 ? 0 : Math.max(highest, rig.number("Nodes.tower.CurvatureIndex"));
    }
    System.out.printf(Locale.ROOT, "%d hints in 100 healthy; curvature to %.2f%n", hinted, highest);
    for (int loss : new int[] {10, 30}) {
      for (int segment = 1; segment <= 9; segment++) {
        Simulation damaged = healthy.withFault("S" + segment + ":" + loss);
        Result result = new Result(Instant.EPOCH).save(rig.state());
        for (int index = 60; index < 72; index++) {
          Input input =
              new Accepted(damaged.recordings(index).get(0), result.state().orElseThrow());
          result = new Result(Instant.EPOCH);
          assessor.assess(input, result);
        }
        System.out.printf(
            Locale.ROOT,
            "%d %% at %.0f m: %s%n",
            loss,
            (segment - 0.5) * 8.76,
            result.readings().stream()
                .filter(reading -> reading.tag().name().matches(".*(Index|Height)"))
                .map(
                    reading ->
                        String.format(
                            Locale.ROOT,
                            "%.2f",
                            reading.value() == null ? Double.NaN : reading.value()))
                .toList());
      }
    }
  }

  private record Accepted(Recording recording, Data state) implements Input {
    @Override
    public int stateVersion() {
      return 1;
    }

    @Override
    public boolean relearns() {
      return false;
    }

    @Override
    public Optional<Data> sharedBy(String monitor) {
      return Optional.of(new Screening(true, "fit", List.of()).toData())
          .filter(verdict -> monitor.equals(Screening.MONITOR));
    }
  }

  private static void show(String title, String keys, Recording recording) {
    MonitorRig rig = Rigs.with(keys);
    rig.assess(recording);
    System.out.println(title + ": " + rig.text("Nodes.tower.Reason"));
    System.out.println(
        Arrays.stream(Rigs.figures(rig, "Damping"))
            .mapToObj(percent -> String.format(Locale.ROOT, "%.2f", percent))
            .collect(Collectors.joining(", ", "  damping ", " %")));
  }
}
