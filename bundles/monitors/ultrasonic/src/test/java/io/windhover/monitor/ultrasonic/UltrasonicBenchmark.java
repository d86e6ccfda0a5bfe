package io.windhover.monitor.ultrasonic;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.Turbines;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of docs/figures/blades.md. */
class UltrasonicBenchmark {

  private static final List<String> PATHS = List.of("a", "b", "own");
  private static final int LEARNING = 30;
  private static final int TRIALS = 6;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void temperatureAlone(boolean thermometer) {
    for (double[] trial : new double[][] {{0, 20, 0, 20}, {0, 20, -20, 40}, {10, 10, -10, 30}}) {
      int learning = trial[0] == trial[1] ? TRIALS : LEARNING;
      Bench bench = Bench.learned(Bench.FULL, learning, trial[0], trial[1], thermometer);
      report(
          "thermometer " + thermometer + ", learned and tried at " + Arrays.toString(trial),
          bench,
          4 * TRIALS,
          step -> bench.assess(trial[2 + step % 2]));
    }
  }

  @Test
  void damage() {
    for (double celsius : new double[] {10, 30, 40}) {
      Bench bench = Bench.learned(Bench.FULL, LEARNING, 0, 20, true);
      for (int size : new int[] {5, 10, 15, 20, 40}) {
        String fault = "a:damage:" + size;
        report(fault + " at " + celsius, bench, TRIALS, step -> bench.assess(celsius, fault));
      }
    }
  }

  @Test
  void patches() {
    for (String fault :
        List.of(
            "a:debond:5",
            "a:debond:10",
            "a:debond:20",
            "a:debond:25",
            "a:debond:30",
            "a:debond:35",
            "a:debond:40",
            "drive:debond:5",
            "drive:debond:10",
            "drive:debond:40",
            "own:damage:5",
            "own:damage:10",
            "own:damage:20")) {
      Bench bench = Bench.learned(Bench.FULL, TRIALS, 10, 10, true);
      report(fault, bench, TRIALS, step -> bench.assess(10, fault));
    }
  }

  /** Learning sees four weeks of January, and the rest of the year follows. */
  @Test
  void year() {
    String yaml =
        "learning: {recordings: 30}\nmeasurements: {plate: {kind: ultrasonic" + Bench.FULL + "}}\n";
    Simulation simulation =
        Simulation.of(
            Turbines.of(yaml + "simulator: {interval: 82800, weather: {temperature: [-15, 40]}}"));
    Bench bench = new Bench(Bench.FULL, 30, true);
    report("a year", bench, 380, step -> bench.rig.assess(simulation.recordings(step).get(0)));
    Recording recording = simulation.recordings(380).get(0);
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    IntStream.range(0, 10).forEach(step -> bench.rig.assess(recording));
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
    System.out.printf(
        Locale.ROOT,
        "%.0f ms a recording; %d entries%n",
        nanos / 1e7,
        bench.rig.state().names().size());
  }

  private static void report(String title, Bench bench, int count, IntFunction<Result> step) {
    double[][] indices = new double[PATHS.size()][count];
    Map<String, Map<Status, Integer>> statuses = new TreeMap<>();
    for (int at = 0; at < count; at++) {
      assertThat(step.apply(at).readings()).isNotEmpty();
      for (int path = 0; path < PATHS.size(); path++) {
        indices[path][at] = bench.index(PATHS.get(path));
        statuses
            .computeIfAbsent(PATHS.get(path), name -> new TreeMap<>())
            .merge(bench.status(PATHS.get(path)), 1, Integer::sum);
      }
    }
    System.out.println(title);
    for (int path = 0; path < PATHS.size(); path++) {
      System.out.printf(
          Locale.ROOT,
          "  %-3s median %.2f, highest %.2f, over the limit %d, %s%n",
          PATHS.get(path),
          StatUtils.percentile(indices[path], 50),
          StatUtils.max(indices[path]),
          Arrays.stream(indices[path]).filter(index -> index > 1).count(),
          statuses.get(PATHS.get(path)));
    }
  }
}
