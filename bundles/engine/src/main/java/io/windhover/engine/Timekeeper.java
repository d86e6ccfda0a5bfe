package io.windhover.engine;

import io.windhover.store.Arrival;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * The wall clock, which may jump or start at 1970, and beside it a steady one for all that must
 * last or expire. One serves the whole process, so that a new engine knows what the last one did.
 */
public final class Timekeeper {

  /** A clock that shows less has not been set. */
  private static final Instant PLAUSIBLE = Instant.parse("2020-01-01T00:00:00Z");

  private record Heard(long sequence, long steadyMillis) {}

  private final Clock wall;
  private final LongSupplier steadyMillis;
  private final Map<String, Heard> lastHeard = new HashMap<>();

  public Timekeeper(Clock wall, LongSupplier steadyMillis) {
    this.wall = wall;
    this.steadyMillis = steadyMillis;
  }

  public static Timekeeper system() {
    return new Timekeeper(
        Clock.systemUTC(), () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
  }

  /** For a clock that never jumps. */
  public static Timekeeper of(Clock clock) {
    return new Timekeeper(clock, clock::millis);
  }

  public Instant now() {
    return wall.instant();
  }

  /** From no particular origin. */
  public long steadyMillis() {
    return steadyMillis.getAsLong();
  }

  public boolean hasLasted(long sinceSteadyMillis, Duration limit) {
    return steadyMillis() - sinceSteadyMillis >= limit.toMillis();
  }

  /** Its age is taken from the wall clock once, now, and only if that can be believed. */
  synchronized void heard(Arrival arrival) {
    Heard before = lastHeard.get(arrival.measurement());
    if (before == null || before.sequence < arrival.sequence()) {
      boolean believable =
          arrival.arrived().isAfter(PLAUSIBLE) && arrival.arrived().isBefore(now());
      long age = believable ? Duration.between(arrival.arrived(), now()).toMillis() : 0;
      lastHeard.put(arrival.measurement(), new Heard(arrival.sequence(), steadyMillis() - age));
    }
  }

  synchronized boolean hasBeenSilent(String measurement, Duration limit) {
    Heard heard = lastHeard.get(measurement);
    return heard != null && steadyMillis() - heard.steadyMillis > limit.toMillis();
  }
}
