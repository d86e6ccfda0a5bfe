package io.windhover.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code analyze} at ten times the length, the channels and the history. Needs an idle machine. */
class GrowthBenchmark {

  // Detection takes 64 channels at most, so ten times the channels starts from 6.
  @ParameterizedTest
  @CsvSource({"150, 10, 8", "150, 100, 8", "1500, 10, 8", "150, 10, 6", "150, 10, 60"})
  void timeAndMemory(int recordings, int minutes, int channels, @TempDir Path folder)
      throws Exception {
    Tower.Run run = Tower.simulate(folder, recordings, minutes, channels).onAllCores();
    System.out.printf(
        Locale.ROOT,
        "%4d recordings, %3d minutes, %2d channels: %6.1f s in all, %4.0f ms each in the second half, %3.0f MB live, %4.0f MB resident%n",
        recordings,
        minutes,
        channels,
        run.overall() * recordings,
        1000 * run.sustained(),
        run.live(),
        run.resident());
  }
}
