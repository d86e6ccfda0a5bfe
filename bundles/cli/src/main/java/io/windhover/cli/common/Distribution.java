package io.windhover.cli.common;

import io.windhover.settings.TurbineFile;
import java.nio.file.Path;
import java.util.Objects;

/** The unpacked program, which the launcher names. */
public final class Distribution {

  private Distribution() {}

  public static Path home() {
    return Path.of(
        Objects.requireNonNull(System.getProperty("windhover.home"), "start it by bin/windhover"));
  }

  public static Path demoTurbine() {
    return home().resolve("config").resolve("demo").resolve(TurbineFile.NAME);
  }
}
