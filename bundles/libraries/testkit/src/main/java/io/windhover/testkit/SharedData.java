package io.windhover.testkit;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public measurements, which are read in place and are no part of the project. */
public final class SharedData {

  private SharedData() {}

  /** A file or folder among them. If it is absent the test is skipped, or fails in CI. */
  public static Path path(String name) {
    Path path = Path.of(System.getProperty("windhover.sharedData", "../shared/data"), name);
    Prerequisite.require(
        Files.exists(path), "the public measurements are not at " + path.normalize());
    return path.toAbsolutePath().normalize();
  }
}
