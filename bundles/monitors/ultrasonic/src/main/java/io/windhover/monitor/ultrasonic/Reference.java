package io.windhover.monitor.ultrasonic;

import io.windhover.api.monitor.Data;

/**
 * A healthy fingerprint.
 *
 * @param position its stretch against a path's first reference. Warmth lowers it, so it tells the
 *     temperature of the structure itself, which sunshine can take far from that of the air.
 */
record Reference(Fingerprint fingerprint, double position) {

  static Reference from(Data data) {
    return new Reference(Fingerprint.from(data), data.number("position"));
  }

  Data toData() {
    return fingerprint.toData().with("position", position);
  }
}
