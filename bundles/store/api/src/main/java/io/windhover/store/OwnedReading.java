package io.windhover.store;

import io.windhover.api.tag.Reading;

/**
 * A reading and the job that gave it.
 *
 * @param planned whether the job's plan named the tag, so that it ends with a plan that does not
 */
public record OwnedReading(Job owner, boolean planned, Reading reading) {

  public String name() {
    return reading.tag().name();
  }
}
