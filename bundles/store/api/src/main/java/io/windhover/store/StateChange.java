package io.windhover.store;

import io.windhover.api.monitor.Data;
import java.util.List;

/**
 * A job's new state, and the top-level entries by which it differs from the one before.
 *
 * @param changed the names that are new, or have a new value
 * @param removed the names that are gone
 */
public record StateChange(Job job, SavedState state, List<String> changed, List<String> removed) {

  public StateChange {
    changed = List.copyOf(changed);
    removed = List.copyOf(removed);
  }

  public static StateChange between(Job job, Data before, SavedState state) {
    Data after = state.data();
    return new StateChange(
        job,
        state,
        after.names().stream().filter(name -> !after.only(name).equals(before.only(name))).toList(),
        before.names().stream().filter(name -> !after.has(name)).toList());
  }
}
