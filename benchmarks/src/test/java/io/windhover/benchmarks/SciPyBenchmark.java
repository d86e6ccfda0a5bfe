package io.windhover.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Windhover's times, SciPy's and their ratios, once the answers agree. Needs an idle machine. */
class SciPyBenchmark {
  private static final int RECORDINGS = 300;

  @Test
  void bothAndTheirRatio(@TempDir Path folder) throws Exception {
    System.out.printf("%-56s %12s %12s %6s%n", "", "Windhover", "SciPy", "Ratio");
    for (Job job : Job.values()) {
      Path input = SciPy.check(job, folder);
      Map<String, String> parameters = Map.of("job", job.name(), "file", input.toString());
      print(
          job.title(),
          Jmh.seconds(HotPaths.class.getName() + ".solve", parameters),
          SciPy.seconds(job));
    }

    Tower tower = Tower.simulate(folder, RECORDINGS, 10, 8);
    Tower.Run all = tower.onAllCores();
    double identification = SciPy.seconds(Job.SUBSPACE);
    Tower.Run one = tower.onOneCore();
    assertThat(one.lines()).isEqualTo(all.lines());
    System.out.println("A recording through analyze, against SciPy's identification alone:");
    print(
        "  mean of " + RECORDINGS + ", with Java's start, on all cores",
        all.overall(),
        identification);
    print("  mean of the second half, on all cores", all.sustained(), identification);
    print("  the same on one core, with identical results", one.sustained(), identification);
    print("  the first, with Java's start, on all cores", all.seconds()[0], identification);
  }

  private static void print(String title, double ours, double theirs) {
    System.out.printf(
        Locale.ROOT,
        "%-56s %9.1f ms %9.1f ms %6.2f%n",
        title,
        1000 * ours,
        1000 * theirs,
        ours / theirs);
  }
}
