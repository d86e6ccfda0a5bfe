package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.Fft;
import io.windhover.numerics.signal.Spectrum;
import java.util.Arrays;

/** Turns each family of evenly spaced lines into a peak at the inverse of their spacing. */
public final class Cepstrum {

  private Cepstrum() {}

  /**
   * The inverse transform of the logarithm of a power spectrum.
   *
   * @return a value for each delay in samples, up to half a segment of the spectrum
   */
  public static double[] of(Spectrum spectrum) {
    double[] density = spectrum.density();
    double[] logarithms = new double[2 * density.length];
    for (int bin = 0; bin < density.length; bin++) {
      logarithms[2 * bin] = Math.log(Math.max(Double.MIN_NORMAL, density[bin]));
    }
    return Arrays.copyOf(Fft.of(2 * (density.length - 1)).inverse(logarithms), density.length);
  }
}
