package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Data;
import java.util.Optional;

/**
 * How recordings were taken when learning began.
 *
 * @param length samples per channel
 * @param channels how many vibrate
 */
record Setup(double rate, int length, int channels) {

  /** Rates read from time stamps differ by rounding. */
  private static final double RATE_TOLERANCE = 0.002;

  static Setup from(Data data) {
    return new Setup(data.number("rate"), (int) data.count("length"), (int) data.count("channels"));
  }

  Data toData() {
    return Data.EMPTY.with("rate", rate).with("length", length).with("channels", channels);
  }

  /** Why such recordings allow the plain checks only. */
  Optional<String> obstacle() {
    if (channels > Observation.MAX_CHANNELS) {
      return Optional.of(
          "there are more channels than the limit of "
              + Observation.MAX_CHANNELS
              + ". Split the measurement");
    }
    if (length < Math.max(Observation.MIN_SAMPLES, 16 * channels)) {
      return Optional.of("a recording of " + length + " samples is too short. Record for longer");
    }
    return Optional.empty();
  }

  /** Whether a recording with the other set-up can be compared with those of this one. */
  boolean admits(Setup other) {
    return obstacle().isPresent() == other.obstacle().isPresent()
        && Math.abs(other.rate / rate - 1) <= RATE_TOLERANCE
        && 2 * other.length >= length
        && other.channels <= 2 * channels;
  }
}
