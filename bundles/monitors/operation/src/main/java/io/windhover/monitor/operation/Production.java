package io.windhover.monitor.operation;

import io.windhover.api.monitor.Data;
import java.time.Duration;
import java.time.Instant;

/** Sums over the time in which both wind and power were known. A mean over no time is NaN. */
record Production(Data state) {

  static final int RECENT_DAYS = 30;

  /** One row: seconds, seconds of downtime, and the integrals over time of wind and power. */
  private static final Bins TOTALS = new Bins("total.", 4);

  /** A ring: the day since 1970, its seconds and its seconds of downtime. */
  private static final Bins DAYS = new Bins("day.", 3);

  Data with(Period period, WindLimits limits) {
    if (period.power().isEmpty()) {
      return state;
    }
    double seconds = period.seconds();
    double down = period.isIdle() && limits.include(period.wind()) ? seconds : 0;
    Data next =
        TOTALS.add(
            state,
            0,
            seconds,
            down,
            seconds * period.wind(),
            seconds * period.power().getAsDouble());
    long day = day(period.start());
    int slot = Math.floorMod(day, RECENT_DAYS);
    return (long) DAYS.get(state, slot)[0] == day
        ? DAYS.add(next, slot, 0, seconds, down)
        : DAYS.set(next, slot, (double) day, seconds, down);
  }

  double hours() {
    return totals()[0] / Period.SECONDS_PER_HOUR;
  }

  double hoursDown() {
    return totals()[1] / Period.SECONDS_PER_HOUR;
  }

  /** In m/s. */
  double meanWind() {
    return totals()[2] / totals()[0];
  }

  /** In kW. */
  double meanPower() {
    return totals()[3] / totals()[0];
  }

  /** In percent. */
  double availability() {
    return 100 * (1 - hoursDown() / hours());
  }

  /** In percent, over the days up to that of {@code now}. */
  double recentAvailability(Instant now) {
    double seconds = 0;
    double down = 0;
    for (double[] sums : DAYS.all(state)) {
      long age = day(now) - (long) sums[0];
      if (age >= 0 && age < RECENT_DAYS) {
        seconds += sums[1];
        down += sums[2];
      }
    }
    return 100 * (1 - down / seconds);
  }

  private double[] totals() {
    return TOTALS.get(state, 0);
  }

  private static long day(Instant time) {
    return Math.floorDiv(time.getEpochSecond(), Duration.ofDays(1).toSeconds());
  }
}
