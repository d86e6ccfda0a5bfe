package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;

/**
 * When recordings are taken.
 *
 * @param interval seconds from the start of one recording to the start of the next
 * @param seconds the length of each, unless its measurement has its own
 */
public record Schedule(Instant start, int interval, double seconds) {

  private static final int WEEK = 7 * 86_400;

  static Schedule read(Settings section) {
    int interval = section.get("interval").or(3600).integer(1, WEEK);
    double seconds = length(section.get("seconds").or(Math.min(600, interval)), interval);
    return new Schedule(
        instant(section.get("start").or("2026-01-01T00:00:00Z")), interval, seconds);
  }

  /** Reads the seconds of a recording, which must end before the next begins. */
  static double length(Settings seconds, int interval) {
    if (seconds.number(0.1, WEEK) > interval) {
      throw seconds.error("is longer than the interval of " + interval + " s; raise the interval");
    }
    return seconds.number();
  }

  /** The time of the recording with this index, counted from 0. */
  public Instant time(int index) {
    return start.plusSeconds((long) index * interval);
  }

  /** The index of the first recording that is later than {@code time}. */
  public int indexAfter(Instant time) {
    long next = Math.floorDiv(time.getEpochSecond() - start.getEpochSecond(), interval) + 1;
    return (int) Math.max(0, Math.min(Integer.MAX_VALUE, next));
  }

  private static Instant instant(Settings value) {
    try {
      // File names carry whole seconds.
      return Instant.parse(value.text()).truncatedTo(ChronoUnit.SECONDS);
    } catch (DateTimeParseException e) {
      throw value.error("\"" + value.text() + "\" is no time; write it like 2026-01-01T00:00:00Z");
    }
  }
}
