package io.windhover.monitor.drivetrain;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A class of operation, within which descriptors are compared.
 *
 * @param scale what was known of the load
 * @param step along that scale
 */
record LoadBin(String scale, long step) {

  private static final int POWER_BINS = 5;

  /** The ratio from one bin to the next where there is no rated power, and where no power. */
  private static final double POWER_RATIO = 1.5;

  private static final double SPEED_RATIO = 1.2;

  /** Bins on different scales count as so many steps apart. */
  private static final int UNRELATED = 2;

  /** By fifths of rated power, or else by whatever tells the load best. */
  static LoadBin of(Recording recording, OptionalDouble ratedPower, Optional<Speed> speed) {
    OptionalDouble known = recording.conditions().get(Condition.POWER);
    if (known.isEmpty()) {
      return speed
          .map(each -> new LoadBin("speed", geometric(each.rpm(), SPEED_RATIO)))
          .orElse(new LoadBin("any", 0));
    }
    double power = Math.max(0, known.getAsDouble());
    if (ratedPower.isEmpty()) {
      return new LoadBin("power", geometric(1 + power, POWER_RATIO));
    }
    double fifths = POWER_BINS * power / ratedPower.getAsDouble();
    return new LoadBin("rated", (long) Math.min(POWER_BINS - 1, fifths));
  }

  static LoadBin in(Data data) {
    return new LoadBin(data.text("scale"), data.count("step"));
  }

  Data toData() {
    return Data.EMPTY.with("scale", scale).with("step", step);
  }

  long stepsFrom(LoadBin other) {
    return scale.equals(other.scale) ? Math.abs(step - other.step) : UNRELATED;
  }

  private static long geometric(double value, double ratio) {
    return Math.round(Math.log(value) / Math.log(ratio));
  }
}
