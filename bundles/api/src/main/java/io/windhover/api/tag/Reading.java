package io.windhover.api.tag;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A tag as it stands.
 *
 * @param value of the class that the tag's type names; null if there is none. A status always has
 *     one, which is UNKNOWN where nothing is known.
 * @param time when it was measured; null while the tag waits for its first value
 */
public record Reading(Tag tag, @Nullable Object value, @Nullable Instant time, Quality quality) {

  public Reading {
    if (value == null ? tag.type().holdsStatus() : !tag.accepts(value)) {
      throw new IllegalArgumentException(tag + " is a " + tag.type() + " and cannot be " + value);
    }
  }

  /** A measured value, or the lack of one. */
  public static Reading of(Tag tag, @Nullable Object value, Instant time) {
    return new Reading(tag, value, time, value == null ? Quality.UNKNOWN : Quality.GOOD);
  }

  public static Reading waiting(Tag tag) {
    return new Reading(
        tag, tag.type().holdsStatus() ? Status.UNKNOWN : null, null, Quality.WAITING);
  }
}
