package io.windhover.upgrade;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpgradesTest {

  @Test
  void aHistoryFromANewerReleaseIsNotTakenForDamaged(@TempDir Path data) throws IOException {
    Path history = Files.createDirectory(data.resolve("upgrades")).resolve("history.json");
    Files.writeString(history, "{\"format\": 2, \"upgrades\": {\"of another\": \"shape\"}}");

    assertThatIOException()
        .isThrownBy(() -> new Upgrades(data))
        .withMessageEndingWith("has format 2; run the newer release");
  }
}
