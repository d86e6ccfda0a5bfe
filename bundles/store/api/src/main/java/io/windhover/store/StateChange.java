package io.windhover.store;

import io.windhover.api.monitor.Data;
import java.time.Instant;
import java.util.List;

/**
 * The top-level entries by which one state differs from the one before it.
 *
 * @param changed the entries that are new, or have a new value
 * @param removed the names that are gone
 */
public record StateChange(
    Job job, int version, Instant learningSince, Data changed, List<String> removed) {

  public StateChange {
    removed = List.copyOf(removed);
  }

  public static StateChange between(Job job, Data before, SavedState after) {
    Data changed = after.data();
    for (String name : before.names()) {
      if (before.only(name).equals(changed.only(name))) {
        changed = changed.without(name);
      }
    }
    List<String> removed = before.names().stream().filter(name -> !after.data().has(name)).toList();
    return new StateChange(job, after.version(), after.learningSince(), changed, removed);
  }

  public SavedState applyTo(Data before) {
    Data after = before.withAll(changed);
    for (String name : removed) {
      after = after.without(name);
    }
    return new SavedState(version, learningSince, after);
  }
}
