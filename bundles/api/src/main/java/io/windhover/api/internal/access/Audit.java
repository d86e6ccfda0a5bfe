package io.windhover.api.internal.access;

import org.osgi.annotation.versioning.ProviderType;

/** The service that records logins, acknowledgements, commands and changes of configuration. */
@ProviderType
public interface Audit {

  /** How an attempt ended. */
  enum Outcome {
    DONE,
    REFUSED
  }

  /**
   * Adds a line with the present time. It never throws.
   *
   * @param user who tried, or empty where that is not known
   * @param action what was tried, in plain words, and if refused why
   */
  void record(String user, String action, Outcome outcome);
}
