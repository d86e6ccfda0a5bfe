package io.windhover.acquisition;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** When to try a source again: the pause doubles with each failure in a row. For one thread. */
public final class Backoff {

  /** A clock for timing waits, which nobody can set. Only its differences mean anything. */
  public static final InstantSource STEADY_CLOCK = () -> Instant.EPOCH.plusNanos(System.nanoTime());

  private final InstantSource clock;
  private final Duration first;
  private final Duration longest;
  private Duration pause;
  private Instant due;

  public Backoff(InstantSource clock, Duration first, Duration longest) {
    this.clock = clock;
    this.first = first;
    this.longest = longest;
    pause = first;
    due = clock.instant();
  }

  /** From half a second up to ten, so that a controller that returns is not kept waiting. */
  public static Backoff standard(InstantSource clock) {
    return new Backoff(clock, Duration.ofMillis(500), Duration.ofSeconds(10));
  }

  public void failed() {
    due = clock.instant().plus(pause);
    Duration doubled = pause.multipliedBy(2);
    pause = doubled.compareTo(longest) < 0 ? doubled : longest;
  }

  public void succeeded() {
    pause = first;
    due = clock.instant();
  }

  /** How long until the next attempt; zero once it is due. */
  public Duration remaining() {
    Duration left = Duration.between(clock.instant(), due);
    return left.isNegative() ? Duration.ZERO : left;
  }
}
