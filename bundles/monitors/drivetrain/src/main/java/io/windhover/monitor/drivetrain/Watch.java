package io.windhover.monitor.drivetrain;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;

/**
 * A status that needs its cause to last, and outlasts recordings that cannot be judged.
 *
 * @param key of its entry in the state
 */
record Watch(Tag status, Persistence persistence, String key) {

  /** After so many recordings in a row that cannot be judged, OK no longer stands. */
  private static final int LONG_RUN = 72;

  /** Where a watch stands after a recording that could be judged. */
  record Step(Persistence.Run warning, Persistence.Run alarm, int window) {

    Status status() {
      if (alarm.status() == Status.ALARM) {
        return Status.ALARM;
      }
      return warning.status().isAlarming() ? Status.WARNING : Status.OK;
    }

    /** "4 of the last 6 recordings". */
    String tally() {
      return warning.exceedances() + " of the last " + window + " recordings";
    }

    /** The sentence on what to do next, after a space; empty while all is well. */
    String advice(String onWarning, String onAlarm) {
      return status().isAlarming() ? " " + (status() == Status.ALARM ? onAlarm : onWarning) : "";
    }
  }

  Step next(Memory memory, boolean overWarning, boolean overAlarm) {
    Data saved = memory.get(key);
    return new Step(
        persistence.next(Persistence.Run.in(saved, "warning"), overWarning),
        persistence.next(Persistence.Run.in(saved, "alarm"), overAlarm),
        persistence.window());
  }

  void report(Step step, String reason, Memory memory, Result result) {
    result.set(status, step.status(), reason);
    memory.put(
        key,
        Data.EMPTY
            .with("warning", step.warning.toData())
            .with("alarm", step.alarm.toData())
            .with("status", step.status().name())
            .with("reason", reason)
            .with("unjudged", 0));
  }

  /** A warning or an alarm stands, since damage does not heal while the machine rests. */
  void standBy(Obstacle obstacle, Memory memory, Result result) {
    Data saved = memory.get(key);
    if (!saved.isEmpty()) {
      long unjudged = obstacle.passing() ? saved.count("unjudged") + 1 : LONG_RUN;
      memory.put(key, saved.with("unjudged", Math.min(LONG_RUN, unjudged)));
      Status standing = Status.valueOf(saved.text("status"));
      if (standing.isAlarming() || unjudged < LONG_RUN) {
        String latest = " The last recording was not judged: " + obstacle.words() + ".";
        result.set(status, standing, saved.text("reason") + latest);
        return;
      }
    }
    result.set(status, Status.UNKNOWN, "Not judged: " + obstacle.words() + ".");
  }
}
