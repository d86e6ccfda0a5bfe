package io.windhover.engine;

import io.windhover.store.Commit;
import org.jspecify.annotations.Nullable;

/**
 * What came of giving one recording to one monitor.
 *
 * @param measurement null if the recording could not be read
 * @param failure why there is no result; null if all went well
 */
record Outcome(Commit commit, @Nullable String measurement, @Nullable String failure) {

  /** The recording counts as done: trying it again would fail again, and hold up all later ones. */
  static Outcome failed(
      String monitor, long sequence, @Nullable String measurement, String failure) {
    return new Outcome(Commit.passing(monitor, sequence), measurement, failure);
  }

  long sequence() {
    return commit.sequence();
  }
}
