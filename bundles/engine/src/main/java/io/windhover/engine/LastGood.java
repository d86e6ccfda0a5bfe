package io.windhover.engine;

import io.windhover.serving.PrivateFiles;
import io.windhover.settings.TurbineFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A copy of the {@code turbine.yaml} that last ran. A mistake that is left in the real one must not
 * keep the appliance down after a power cut.
 */
public record LastGood(Path dataFolder) {

  /** The system property that tells the appliance to start from the copy. */
  public static final String IN_USE = "windhover.lastGood";

  public Optional<String> text() {
    return Files.isRegularFile(file()) ? Optional.of(TurbineFile.text(file())) : Optional.empty();
  }

  public void keep(String text) throws IOException {
    PrivateFiles.replace(file(), text.getBytes(StandardCharsets.UTF_8));
  }

  private Path file() {
    return dataFolder.resolve("configuration").resolve(TurbineFile.NAME);
  }
}
