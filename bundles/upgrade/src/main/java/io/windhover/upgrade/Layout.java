package io.windhover.upgrade;

import java.nio.file.Path;

/** The program, which is only read; the configuration, likewise; and the data. */
public record Layout(Path home, Path config, Path data) {

  Path shipped() {
    return home.resolve("system");
  }

  /** Karaf's base, which is made anew at each start. */
  public Path framework() {
    return data.resolve("framework");
  }

  /** The second place in which Karaf looks for the bundles that it starts. */
  Path unpacked() {
    return framework().resolve("system");
  }
}
