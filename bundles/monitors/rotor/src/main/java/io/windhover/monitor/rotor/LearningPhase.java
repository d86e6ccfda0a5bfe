package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Data;
import java.util.Locale;

/**
 * How far learning has come. It covers the planned recordings, and goes on until enough of them
 * were of use: an appliance is often installed while the turbine stands. Once over it stays so,
 * whatever is planned later.
 *
 * @param seen its recordings so far, the present one included
 * @param taught those of them that were learned from
 */
record LearningPhase(int planned, long seen, long taught, boolean isOver) {

  private static final String KEY = "learning";

  /** At least so many recordings must be of use, and one in so many of those planned. */
  private static final int FEWEST = 8;

  private static final int ONE_IN = 10;

  /** The phase at the recording that follows the saved state. */
  static LearningPhase next(Data state, int planned) {
    if (!state.has(KEY)) {
      return new LearningPhase(planned, 1, 0, false);
    }
    Data saved = state.data(KEY);
    long seen = saved.count("seen");
    long taught = saved.count("taught");
    boolean over = saved.flag("over") || (seen >= planned && taught >= needed(planned));
    return new LearningPhase(planned, over ? seen : seen + 1, taught, over);
  }

  /** With the present recording learned from. */
  LearningPhase teaching() {
    return new LearningPhase(planned, seen, taught + 1, isOver);
  }

  Data into(Data state) {
    return state.with(
        KEY, Data.EMPTY.with("seen", seen).with("taught", taught).with("over", isOver));
  }

  String progress() {
    return seen <= planned
        ? "Learning: " + seen + " of " + planned + " recordings."
        : String.format(
            Locale.ROOT,
            "Learning goes on until %d recordings were of use; %d are so far.",
            needed(planned),
            taught);
  }

  private static int needed(int planned) {
    return Math.max(FEWEST, planned / ONE_IN);
  }
}
