package io.windhover.monitor.loads;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;

/** Classes of mean wind speed, numbered from 0. The last is for recordings that give none. */
final class WindClass {

  static final int UNKNOWN = 15;
  static final int COUNT = UNKNOWN + 1;

  /** In m/s. */
  static final double WIDTH = 2;

  /** In m/s: where the last class is taken to end. */
  private static final double FASTEST = 90;

  private WindClass() {}

  static int of(Conditions conditions) {
    double speed = conditions.get(Condition.WIND_SPEED).orElse(-1);
    return speed < 0 ? UNKNOWN : Math.min(UNKNOWN - 1, (int) (speed / WIDTH));
  }

  static double lower(int number) {
    return number * WIDTH;
  }

  static double upper(int number) {
    return number == UNKNOWN - 1 ? FASTEST : lower(number + 1);
  }
}
