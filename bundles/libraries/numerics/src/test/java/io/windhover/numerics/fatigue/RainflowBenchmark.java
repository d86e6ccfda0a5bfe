package io.windhover.numerics.fatigue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The speed of counting on one core, for docs/figures/speed.md. */
class RainflowBenchmark {

  private static final int PIECE = 1_000_000;
  private static final int PIECES = 300;

  @Test
  void samplesPerSecond() {
    SplittableRandom random = new SplittableRandom(1);
    double[] noise = new double[PIECE];
    double[] sway = new double[PIECE];
    for (int at = 2; at < PIECE; at++) {
      noise[at] = random.nextGaussian();
      // A mode of 0.32 Hz and 5 % damping, at 25 Hz.
      sway[at] = 1.9855 * sway[at - 1] - 0.992 * sway[at - 2] + noise[at];
    }
    time("A swaying tower", sway);
    time("White noise", noise);
  }

  private static void time(String name, double[] piece) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Rainflow rainflow = new Rainflow();
    double[] cubes = {0};
    Rainflow.Cycles sum = (range, mean, count) -> cubes[0] += count * range * range * range;
    int longest = 0;
    long start = threads.getCurrentThreadCpuTime();
    for (int done = 0; done < PIECES; done++) {
      rainflow.count(piece, sum);
      longest = Math.max(longest, rainflow.residue().length);
    }
    double seconds = (threads.getCurrentThreadCpuTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f million samples a second, %d points of residue at most, sum %.3g%n",
        name,
        PIECES * (PIECE / 1e6) / seconds,
        longest,
        cubes[0]);
  }
}
