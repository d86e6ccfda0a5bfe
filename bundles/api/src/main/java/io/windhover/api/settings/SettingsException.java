package io.windhover.api.settings;

/** A mistake in {@code turbine.yaml}. The message names the file, the line and the remedy. */
public final class SettingsException extends RuntimeException {

  public SettingsException(String message) {
    super(message);
  }
}
