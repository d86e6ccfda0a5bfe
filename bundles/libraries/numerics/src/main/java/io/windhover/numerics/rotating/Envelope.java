package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.Fft;

/** Demodulates one band of a spectrum at the band's own rate, however high the band lies. */
public final class Envelope {

  private Envelope() {}

  /**
   * The squared magnitude of the band's analytic signal, unscaled. It has the least power of two of
   * samples that is twice the bins or more. That is free of aliases, since the square swings no
   * faster than the band is wide.
   *
   * @param spectrum as {@link Fft} gives it
   * @param first the lowest of the band's bins
   * @param ceiling a bin with more power than this is cut down to it
   */
  public static double[] squared(double[] spectrum, int first, int bins, double ceiling) {
    int points = Fft.sizeFor(2 * bins);
    double[] real = new double[points];
    double[] imaginary = new double[points];
    for (int bin = 0; bin < bins; bin++) {
      double x = spectrum[2 * (first + bin)];
      double y = spectrum[2 * (first + bin) + 1];
      double power = x * x + y * y;
      double gain = power > ceiling ? Math.sqrt(ceiling / power) : 1;
      real[bin] = gain * x;
      imaginary[bin] = gain * y;
    }
    Fft.complex(points).inverse(real, imaginary);
    for (int index = 0; index < points; index++) {
      double x = real[index];
      double y = imaginary[index];
      real[index] = x * x + y * y;
    }
    return real;
  }
}
