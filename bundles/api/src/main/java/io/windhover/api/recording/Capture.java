package io.windhover.api.recording;

import org.osgi.annotation.versioning.ConsumerType;

/** A service of each driver that can take a recording on request. */
@ConsumerType
@FunctionalInterface
public interface Capture {

  /**
   * Asks for one recording, and returns at once.
   *
   * @return false if this driver does not deliver that measurement
   */
  boolean captureNow(String measurement);
}
