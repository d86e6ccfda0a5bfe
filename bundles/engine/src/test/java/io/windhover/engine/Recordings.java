package io.windhover.engine;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import java.time.Instant;
import java.util.List;

/** Tiny recordings that are told apart by their first sample. */
public final class Recordings {

  private Recordings() {}

  public static Recording numbered(int number) {
    Signal signal = Signal.of("x", Quantity.ACCELERATION, new double[] {number, 0.5, Double.NaN});
    Instant time = Instant.EPOCH.plusSeconds(600L * number);
    return new Recording("tower", number + ".csv", time, 25, List.of(signal), Conditions.NONE);
  }

  static int numberOf(Recording recording) {
    return (int) recording.signals().get(0).sample(0);
  }
}
