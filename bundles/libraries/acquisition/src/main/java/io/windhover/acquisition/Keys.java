package io.windhover.acquisition;

import io.windhover.api.settings.Settings;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;

/** Kinds of value that drivers read from {@code turbine.yaml}. */
public final class Keys {

  private Keys() {}

  /** From {@code min} to {@code max} seconds, to the millisecond. */
  public static Duration seconds(Settings value, double min, double max) {
    return Duration.ofMillis(Math.round(1000 * value.number(min, max)));
  }

  /** Unlike {@link Settings#path}, it leaves a relative one relative. */
  public static Path path(Settings value) {
    try {
      return Path.of(value.text());
    } catch (InvalidPathException e) {
      throw value.error("is no path: " + e.getReason());
    }
  }
}
