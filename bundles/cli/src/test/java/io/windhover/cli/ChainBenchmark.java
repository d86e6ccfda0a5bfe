package io.windhover.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints what the sensor faults of docs/figures/tower.md do to the verdict on the structure. */
class ChainBenchmark {

  private static final List<String> FAULTS =
      List.of(
          "e87:dead",
          "n66:stuck",
          "n87:noise:2",
          "e22:drift",
          "n44:bias",
          "e66:clip",
          "n22:gain:0.7",
          "e87:gain:0.7",
          "e44:polarity",
          "n66:spikes",
          "n44:loose",
          "n66:swap:e66",
          "e44:swap:e22",
          "n87:dead n44:dead",
          "e66:noise:2 n22:gain:0.7",
          "n66:gain:0.7 n44:gain:0.7");

  @ParameterizedTest
  @CsvSource({"9101, n66:gain:0.7 S3:10", "9102, e87:dead S6:10", "9103, n22:noise:2 S1:10"})
  void everyFaultThenDamage(int seed, String damage, @TempDir Path folder)
      throws IOException, InterruptedException {
    try (Chain chain = new Chain(folder, 600, 600, seed, "windSpeed: [4, 24], yaw: [0, 360]")) {
      for (String fault : FAULTS) {
        System.out.println(fault + ": " + chain.run(24, fault) + "; mended: " + chain.run(14, ""));
      }
      System.out.println(damage + ": " + chain.run(48, damage));
    }
  }
}
