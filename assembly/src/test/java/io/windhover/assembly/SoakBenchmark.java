package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Swaps and kills by the hundred. {@code -Dswaps} and {@code -Dkills} change how many. */
class SoakBenchmark {

  static final List<String> STORE_AND_BRIDGES =
      List.of("store-derby", "bridge-control", "bridge-modbus", "bridge-web", "bridge-opcua");

  private static final int SWAPS = Integer.getInteger("swaps", 100);
  private static final int KILLS = Integer.getInteger("kills", 100);

  @Test
  void swaps(@TempDir Path folder) throws Exception {
    try (Soak soak = new Soak(folder, 20 * SWAPS)) {
      print("Without swaps: longest pause", soak.rest(Duration.ofSeconds(20)), soak);
      for (int quarter = 1; quarter <= 4; quarter++) {
        print(
            quarter * SWAPS / 4 + " monitor swaps: longest pause",
            soak.swapMonitors(SWAPS / 4),
            soak);
      }
      for (String bundle : STORE_AND_BRIDGES) {
        print(
            SWAPS / 5 + " swaps of " + bundle + ": longest pause",
            soak.swap(bundle, SWAPS / 5),
            soak);
      }
      assertThat(soak.isExhausted()).as("the load has run out").isFalse();
      System.out.println(soak.verify() + " recordings, each once and as in an undisturbed run");
    }
  }

  @Test
  void kills(@TempDir Path folder) throws Exception {
    try (Soak soak = new Soak(folder, 4 * KILLS + 20)) {
      for (int round = 0; round < KILLS; round++) {
        soak.kill(round);
      }
      System.out.printf(
          "%d kills, %d of them cutting an upgrade short and %d ending a probation:"
              + " %d recordings as in an undisturbed run%n",
          KILLS,
          soak.upgradesNoted("in the middle").size(),
          soak.upgradesNoted("times in a row").size(),
          soak.verify());
      cut(soak, "database", files -> files);
      cut(soak, "framework", files -> files);
      cut(
          soak,
          "journal",
          files ->
              files
                  .filter(file -> !file.toString().contains("alarms"))
                  .sorted(Comparator.reverseOrder())
                  .limit(1));
    }
  }

  private static void cut(Soak soak, String folder, UnaryOperator<Stream<Path>> choice)
      throws Exception {
    int count = soak.truncate(folder, choice);
    soak.restart();
    System.out.printf(
        "%d files of %s/ cut in half: %d recordings as in an undisturbed run%n",
        count, folder, soak.verify());
  }

  private static void print(String what, Duration pause, Soak soak) throws Exception {
    System.out.printf("%s %d ms; %s%n", what, pause.toMillis(), soak.footprint());
  }
}
