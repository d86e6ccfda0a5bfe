package io.windhover.simulation.plate;

import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** A linear sweep up to 0.4 of the rate, and what a plate makes of it. Immutable. */
public final class Sweep {

  /** In volts. */
  private static final double AMPLITUDE = 10;

  private static final double TOP = 0.4;

  /**
   * The share of the recording that it lasts, and the share of that in which it fades in or out.
   */
  private static final double DUTY = 0.9;

  private static final double RAMP = 0.01;

  /** Seconds within which the plate falls silent. */
  private static final double RINGING = 0.008;

  private final double rate;
  private final double[] volts;
  private final int taps;
  private final int size;
  private final double[] spectrum;

  /** {@code rate} is in Hz. */
  public Sweep(double rate, int samples) {
    this.rate = rate;
    double lasts = DUTY * samples;
    volts = new double[samples];
    Arrays.setAll(
        volts,
        at -> {
          double edge = Math.max(0, Math.min(1, Math.min(at, lasts - at) / (RAMP * lasts)));
          return AMPLITUDE * edge * Math.sin(Math.PI * TOP * at * at / lasts);
        });
    taps = Fft.sizeFor((int) (RINGING * rate));
    size = Fft.sizeFor(samples + taps);
    spectrum = Fft.of(size).forward(volts);
  }

  /** The drive. */
  public double[] volts() {
    return volts.clone();
  }

  /** Where {@link #through} needs a response, in Hz. */
  public double[] frequencies() {
    return IntStream.range(0, taps / 2).mapToDouble(line -> line * rate / taps).toArray();
  }

  /** The drive after that frequency response, and the recorder's filter above the sweep. */
  public double[] through(Complex[] response) {
    double[] lines = new double[taps + 2];
    for (int line = 1; line < response.length; line++) {
      double beyond = Math.max(0, ((double) line / taps - TOP) / (0.5 - TOP));
      double passed = 0.5 + 0.5 * Math.cos(Math.PI * beyond);
      lines[2 * line] = passed * response[line].getReal();
      lines[2 * line + 1] = passed * response[line].getImaginary();
    }
    // The filter has no delay, so the last of the impulse response lies before time zero.
    double[] impulse = Fft.of(taps).inverse(lines);
    int early = taps / 16;
    double[] padded = new double[size];
    System.arraycopy(impulse, 0, padded, 0, taps - early);
    System.arraycopy(impulse, taps - early, padded, size - early, early);
    double[] product = Fft.of(size).forward(padded);
    for (int at = 0; at < product.length; at += 2) {
      double real = product[at];
      product[at] = real * spectrum[at] - product[at + 1] * spectrum[at + 1];
      product[at + 1] = real * spectrum[at + 1] + product[at + 1] * spectrum[at];
    }
    return Arrays.copyOf(Fft.of(size).inverse(product), volts.length);
  }
}
