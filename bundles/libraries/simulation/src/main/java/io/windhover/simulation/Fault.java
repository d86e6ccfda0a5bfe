package io.windhover.simulation;

import io.windhover.api.settings.Settings;

/** Something wrong with the turbine. Each {@link Source} picks out the kinds that it can show. */
interface Fault {

  Onset onset();

  /** What has happened, in words that stay the same while it grows and once it has grown. */
  String describe(int index, Schedule schedule);

  /**
   * When a fault sets in.
   *
   * @param first the number, from 1, of the first recording that shows it
   * @param over so many recordings it takes to reach its size, growing evenly; 1 is at once
   */
  record Onset(int first, int over) {

    static final int MAX_RECORDINGS = 100_000_000;

    static Onset read(Settings item) {
      return new Onset(
          item.get("from").or(1).integer(1, MAX_RECORDINGS),
          item.get("over").or(1).integer(1, MAX_RECORDINGS));
    }

    /** For the middle of a sentence, with a space before it. */
    String since(Schedule schedule) {
      return " since recording " + first + " (" + schedule.time(first - 1) + ")";
    }

    /** How far it has come in the recording with this index, from 0 to 1. */
    double progress(int index) {
      return Math.max(0, Math.min(1, (index + 2.0 - first) / over));
    }
  }
}
