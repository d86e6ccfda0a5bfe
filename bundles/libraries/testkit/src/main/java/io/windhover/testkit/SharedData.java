package io.windhover.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The public measurements, which are read in place and are no part of the project. */
public final class SharedData {

  private SharedData() {}

  /** A file or folder among them. If it is absent the test is skipped, or fails in CI. */
  public static Path path(String name) {
    Path path = Path.of(System.getProperty("windhover.sharedData", "../shared/data"), name);
    if (!Files.exists(path)) {
      String message = "the public measurements are not at " + path.normalize();
      if (Boolean.parseBoolean(System.getenv("CI"))) {
        throw new AssertionError(message);
      }
      System.err.println("Skipped: " + message);
      Assumptions.abort(message);
    }
    return path.toAbsolutePath().normalize();
  }
}
