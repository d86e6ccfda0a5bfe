package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.ShortTime;

/** How impulsive a signal is at each frequency: 0 for Gaussian noise, -1 for a steady tone. */
public final class SpectralKurtosis {

  private SpectralKurtosis() {}

  /**
   * Over Hann windows that overlap by three quarters. One such row for each length of window makes
   * a kurtogram.
   *
   * @param window a power of two from 4 on, and no more than half the samples
   * @return a value for each bin from 0 to half the rate; 0 for those two, which are real
   */
  public static double[] of(double[] samples, int window) {
    ShortTime spectra = ShortTime.of(samples, window, window / 4);
    int frames = spectra.frames();
    double[] kurtosis = new double[spectra.bins()];
    for (int bin = 1; bin < window / 2; bin++) {
      double second = 0;
      double fourth = 0;
      for (int frame = 0; frame < frames; frame++) {
        double power = spectra.power(bin, frame);
        second += power;
        fourth += power * power;
      }
      kurtosis[bin] = frames / (frames - 1.0) * ((frames + 1) * fourth / (second * second) - 2);
    }
    return kurtosis;
  }
}
