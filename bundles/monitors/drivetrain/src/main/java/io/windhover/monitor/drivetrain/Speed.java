package io.windhover.monitor.drivetrain;

import io.windhover.numerics.rotating.ShaftAngle;
import java.util.Locale;

/**
 * How the rotor turned during a recording.
 *
 * @param rpm its mean speed
 * @param tolerance the share by which that may be off
 */
record Speed(ShaftAngle angle, double rpm, Source source, double tolerance) {

  /** The tolerance of a speed that is counted in pulses or in teeth. */
  static final double COUNTED = 0.0005;

  /** That of a speed channel, or of a speed that only a shaft's first harmonics confirm. */
  static final double MEASURED = 0.003;

  /** That of a mean or a nominal speed. */
  static final double ROUGH = 0.05;

  /** Where a speed comes from, in words for a reason. */
  enum Source {
    TACHOMETER("from the tachometer"),
    CHANNEL("from the speed channel"),
    SIGNAL("refined on the vibration"),
    REPORTED("as reported, which no line confirms"),
    NOMINAL("as configured, which no line confirms");

    private final String words;

    Source(String words) {
      this.words = words;
    }
  }

  static Speed of(ShaftAngle angle, double rate, Source source, double tolerance) {
    return new Speed(angle, angle.meanSpeed() * rate * 60, source, tolerance);
  }

  /** Whether orders can be tracked: not during a start or a stop. */
  boolean isEven() {
    return angle.lowestSpeed() > angle.meanSpeed() / 2;
  }

  String words() {
    return String.format(Locale.ROOT, "rotor at %.2f rpm %s", rpm, source.words);
  }
}
