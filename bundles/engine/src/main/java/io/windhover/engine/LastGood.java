package io.windhover.engine;

import io.windhover.serving.PrivateFiles;
import io.windhover.settings.TurbineFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A copy of the {@code turbine.yaml} that last ran. A mistake that is left in the real one must not
 * keep the appliance down after a power cut.
 */
public record LastGood(Path dataFolder) {

  public Optional<String> text() {
    return Files.isRegularFile(file()) ? Optional.of(TurbineFile.text(file())) : Optional.empty();
  }

  /** Writes only what differs. */
  public void keep(String text) throws IOException {
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    if (!Files.isRegularFile(file()) || !Arrays.equals(Files.readAllBytes(file()), content)) {
      PrivateFiles.replace(file(), content);
    }
  }

  private Path file() {
    return dataFolder.resolve("configuration").resolve(TurbineFile.NAME);
  }
}
