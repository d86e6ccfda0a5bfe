package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.Signature;
import java.util.List;

/**
 * What one channel says of one part.
 *
 * @param index 1 or more if the fault is named
 * @param rivals other faults that the same lines fit as well
 * @param words the evidence, for a reason
 */
record Finding(
    Signature signature,
    String channel,
    double index,
    double significance,
    List<Signature> rivals,
    String words) {

  boolean isFault() {
    return index >= 1;
  }

  Finding among(List<Signature> remaining) {
    return new Finding(signature, channel, index, significance, remaining, words);
  }

  /** With an index under the limit, since the lines are louder at the sensor of a rival. */
  Finding overruledBy(Finding louder) {
    double share = Math.sqrt(significance / louder.significance);
    return new Finding(signature, channel, share, significance, List.of(), words);
  }
}
