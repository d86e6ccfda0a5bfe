package io.windhover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChainTest {

  @Test
  void aBadSensorIsNoDamageAndHidesNone(@TempDir Path folder)
      throws IOException, InterruptedException {
    try (Chain chain =
        new Chain(folder, 100, 300, 1, "windSpeed: [12, 15], yaw: [235, 245], temperature: 10")) {
      Chain.Spell faulty = chain.run(16, "n66:gain:0.7 e44:noise:2");
      Chain.Spell damaged = chain.run(24, "n66:gain:0.7 S3:10");

      assertThat(faulty.blamed()).isEqualTo(Map.of("n66", "GAIN", "e44", "NOISE"));
      assertThat(faulty.worst().isAlarming()).isFalse();
      assertThat(damaged.blamed()).isEqualTo(Map.of("n66", "GAIN"));
      assertThat(damaged.worst()).isEqualTo(Status.ALARM);
    }
  }
}
