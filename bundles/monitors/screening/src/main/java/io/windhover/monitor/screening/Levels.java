package io.windhover.monitor.screening;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.numerics.signal.Fft;
import io.windhover.numerics.signal.Spectrum;

/**
 * The RMS vibration of one axis from 0.1 to 10 Hz, or to half the rate if that is lower.
 *
 * @param acceleration in m/s²
 * @param velocity in mm/s
 */
record Levels(String channel, double acceleration, double velocity) {

  /** Three periods of the lowest frequency. */
  static final int MIN_SECONDS = 30;

  private static final double LOWEST = 0.1;
  private static final double HIGHEST = 10;

  /** Long enough that drift below the band does not leak into the velocity. */
  private static final double SEGMENT_SECONDS = 120;

  static boolean canMeasure(Quantity quantity) {
    return quantity == Quantity.ACCELERATION || quantity == Quantity.VELOCITY;
  }

  /** Integrates or differentiates in the spectrum, where neither drifts. */
  static Levels of(Signal signal, double rate) {
    int wanted = Fft.sizeFor((int) Math.min(signal.length(), Math.max(2, SEGMENT_SECONDS * rate)));
    Spectrum spectrum =
        Spectrum.welch(signal.samples(), rate, Math.min(wanted, signal.length() / 2 * 2));
    double acceleration = 0;
    double velocity = 0;
    for (int bin = 1; bin < spectrum.density().length; bin++) {
      double frequency = spectrum.frequency(bin);
      if (frequency >= LOWEST && frequency <= HIGHEST) {
        double omegaSquared = Math.pow(2 * Math.PI * frequency, 2);
        double power = spectrum.density()[bin] * spectrum.resolution();
        double accelerating = signal.quantity() == Quantity.VELOCITY ? power * omegaSquared : power;
        acceleration += accelerating;
        velocity += accelerating / omegaSquared;
      }
    }
    return new Levels(signal.name(), Math.sqrt(acceleration), 1000 * Math.sqrt(velocity));
  }
}
