package io.windhover.cli;

import io.windhover.api.turbine.Unit;
import io.windhover.cli.common.Components;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.Released;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReleasedKeysListTest {

  /** Defaults that follow from other keys, and so say nothing by themselves. */
  private static final Pattern DERIVED =
      Pattern.compile(
          "\\.(columns|knee|maxAge|maxFrequency|measurement|name|rate|size|slopeAfterKnee|source)"
              + " defaults|measurements.*seconds defaults");

  /**
   * A bundle asks for a key whether it is there or not, so the files need only open each section.
   */
  @Test
  void everyBundleAsksForTheKeysThatWereReleased() throws IOException {
    Released keys = new Released();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Released.path("turbines"), "*.yaml")) {
      for (Path file : files) {
        TurbineFile turbine =
            TurbineFile.parse(file.toString(), TurbineFile.text(file), asked -> add(keys, asked));
        Components.setUp(turbine, List.of());
      }
    }
    for (Unit unit : Unit.known()) {
      keys.add("measurements.<name>.channels.unit takes", unit.symbol(), "as", unit.quantity());
    }
    keys.check("keys.txt");
  }

  private static void add(Released keys, String asked) {
    if (!DERIVED.matcher(asked).find()) {
      keys.add(
          asked
              .replaceAll("\\[\\d+]|\\.0$", "")
              .replaceAll("measurements\\.[^. ]+", "measurements.<name>"));
    }
  }
}
