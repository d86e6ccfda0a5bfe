package io.windhover.mechanics.expansion;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** TRAC and the equivalent load's error at each gauge of FAST, for docs/figures/tower.md. */
class FastBenchmark {

  @Test
  void momentsFromMotionAtThreeHeights() throws IOException {
    FastRun run = new FastRun();
    System.out.printf(Locale.ROOT, "First mode %.4f Hz%n", FastRun.MODEL.firstFrequency());
    for (int[] gauges : new int[][] {{5, 7, 9}, {4, 6, 9}, {3, 6, 9}, {4, 6, 8}, {9}}) {
      print(run, Probe.Kind.DISPLACEMENT, gauges);
      print(run, Probe.Kind.ACCELERATION, gauges);
    }
  }

  private static void print(FastRun run, Probe.Kind kind, int[] gauges) {
    VirtualSensors sensors = run.sensors(kind, gauges);
    System.out.printf(Locale.ROOT, "%s at %s:", kind, Arrays.toString(gauges));
    for (int gauge = 1; gauge <= FastRun.GAUGES; gauge++) {
      FastRun.Score score = run.score(sensors, gauge);
      System.out.printf(Locale.ROOT, "  %.3f %+.1f%%", score.trac(), score.error());
    }
    System.out.println();
  }
}
