package io.windhover.api.tag;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One episode in which a status was WARNING or ALARM. It ends when the status is OK or LEARNING
 * again, and not when it is merely UNKNOWN.
 *
 * @param id never used again
 * @param tag the name of the status
 * @param severity the worst status of the episode; a rise needs a new acknowledgement
 * @param reason the status's reason when it reached that severity
 * @param raised the time of the recording that began it
 * @param cleared the time of the recording that ended it; null while it lasts
 * @param acknowledgement null until someone has acknowledged it
 */
public record Alarm(
    long id,
    String tag,
    Status severity,
    String reason,
    Instant raised,
    @Nullable Instant cleared,
    @Nullable Acknowledgement acknowledgement) {

  /** Who took note of an alarm. */
  public record Acknowledgement(String user, Instant time, String comment) {}

  public boolean isActive() {
    return cleared == null;
  }

  /** Whether it still needs attention: it lasts, or nobody has acknowledged it. */
  public boolean isOpen() {
    return isActive() || acknowledgement == null;
  }
}
