package io.windhover.store;

import java.util.Map;

/**
 * Which release of a monitor the stored state belongs to.
 *
 * @param published the last recording that a release before a rollback was through with, or 0
 * @param checkpoints the cursors at which earlier releases left off, by release
 */
public record Tenure(String release, long published, Map<String, Long> checkpoints) {

  /** So many earlier releases of a monitor keep their state. */
  public static final int CHECKPOINTS_KEPT = 3;

  public Tenure {
    checkpoints = Map.copyOf(checkpoints);
  }
}
