package io.windhover.cli.appliance;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Vouches for the appliance to its supervisor while its heartbeat advances, and gives it up when
 * that has long stood still. It counts its own looks and reads no clock, so a clock that jumps or a
 * machine that was suspended misleads it in nothing.
 */
final class Watchdog {

  static final Duration PATIENCE = Duration.ofMinutes(5);

  /** A start may have to restore the database. */
  static final Duration PATIENCE_AT_START = Duration.ofMinutes(15);

  private static final Duration PAUSE_AT_START = Duration.ofSeconds(1);

  /** Asks the appliance, as a client does. */
  @FunctionalInterface
  interface Heartbeat {
    long read() throws IOException;
  }

  private final Heartbeat heartbeat;
  private final Duration pause;
  private final Consumer<String> supervisor;
  private OptionalLong last = OptionalLong.empty();
  private Duration still = Duration.ZERO;
  private boolean ready;

  /** The supervisor hears messages of systemd's protocol, at most one in each pause. */
  Watchdog(Heartbeat heartbeat, Duration pause, Consumer<String> supervisor) {
    this.heartbeat = heartbeat;
    this.pause = pause;
    this.supervisor = supervisor;
  }

  /** How long to wait before the next look. */
  Duration pause() {
    return ready ? pause : PAUSE_AT_START;
  }

  /** Returns false once the appliance is beyond help. */
  boolean look() {
    still = still.plus(pause());
    try {
      long count = heartbeat.read();
      // Any change counts, since an engine that was replaced begins at zero.
      if (last.isPresent() && last.getAsLong() != count) {
        still = Duration.ZERO;
        supervisor.accept(ready ? "WATCHDOG=1" : "READY=1");
        ready = true;
      }
      last = OptionalLong.of(count);
    } catch (IOException | RuntimeException | OutOfMemoryError unanswered) {
      // A bundle is being replaced, or a monitor holds the heap. That matters only if it lasts.
    }
    return still.compareTo(ready ? PATIENCE : PATIENCE_AT_START) < 0;
  }
}
