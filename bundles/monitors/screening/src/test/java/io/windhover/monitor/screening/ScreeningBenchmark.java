package io.windhover.monitor.screening;

import io.windhover.api.turbine.Measurement;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How many of 100 made-up recordings are skipped, steady ones and those with a jolt. */
class ScreeningBenchmark {

  private static final Screen SCREEN = new Screen(Measurement.Kind.STRUCTURE, 6, 1);

  @Test
  void skipped() {
    for (double gustiness : new double[] {0.2, 0.4}) {
      print("steady, gustiness " + gustiness, gustiness, 0, 0);
    }
    for (double amplitude : new double[] {10, 15, 20}) {
      print("first mode jolted to " + amplitude, 0.2, 0, amplitude);
    }
    for (double amplitude : new double[] {2, 4}) {
      print("second mode jolted to " + amplitude, 0.2, 1, amplitude);
    }
  }

  private static void print(String label, double gustiness, int mode, double amplitude) {
    for (int count : new int[] {2, 8}) {
      long skipped =
          IntStream.range(100, 200)
              .filter(
                  seed -> {
                    double[][] channels = Signals.tower(count, gustiness, seed);
                    Signals.jolt(channels, mode, 70 * seed, amplitude);
                    return !SCREEN.judge(Signals.recording(channels)).verdict().accepted();
                  })
              .count();
      System.out.printf(Locale.ROOT, "%s, %d channels: %d %% skipped%n", label, count, skipped);
    }
  }
}
