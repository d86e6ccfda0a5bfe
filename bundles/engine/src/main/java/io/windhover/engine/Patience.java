package io.windhover.engine;

import java.time.Duration;

/**
 * How long the others wait for a monitor before they go on without it.
 *
 * @param away for one that is not running, as during an upgrade or a boot
 * @param busy for one that works on a single recording
 */
public record Patience(Duration away, Duration busy) {

  public static final Patience APPLIANCE =
      new Patience(Duration.ofMinutes(1), Duration.ofMinutes(10));
}
