package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The short form of {@link SoakBenchmark}. */
class SoakIT {

  @Test
  void neitherSwapsNorAKillNorCutFilesChangeAnyResult(@TempDir Path folder) throws Exception {
    try (Soak soak = new Soak(folder, 80)) {
      soak.swapMonitors(4);
      for (String bundle : SoakBenchmark.STORE_AND_BRIDGES) {
        soak.swap(bundle, 1);
      }
      soak.kill(2);
      assertThat(soak.truncate("framework", files -> files)).isPositive();
      assertThat(soak.truncate("database", files -> files)).isPositive();
      soak.restart();

      assertThat(soak.verify()).isGreaterThan(10);
    }
  }
}
