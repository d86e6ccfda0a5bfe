package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.Fft;

/** How impulsive a signal is at each frequency: 0 for Gaussian noise, -1 for a steady tone. */
public final class SpectralKurtosis {

  private SpectralKurtosis() {}

  /**
   * Over Hann windows that overlap by three quarters. One such row for each length of window makes
   * a kurtogram.
   *
   * @param window a multiple of 4, and no more than half the samples
   * @return a value for each bin from 0 to half the rate; 0 for those two, which are real
   */
  public static double[] of(double[] samples, int window) {
    Fft fft = Fft.of(window);
    double[] hann = Transforms.hann(window);
    double[] second = new double[window / 2 + 1];
    double[] fourth = new double[second.length];
    int frames = (samples.length - window) / (window / 4) + 1;
    for (int frame = 0; frame < frames; frame++) {
      double[] spectrum = Transforms.frame(fft, samples, frame * (window / 4), hann);
      for (int bin = 1; bin < window / 2; bin++) {
        double power = Transforms.power(spectrum, bin);
        second[bin] += power;
        fourth[bin] += power * power;
      }
    }
    double[] kurtosis = new double[second.length];
    for (int bin = 1; bin < window / 2; bin++) {
      double ratio = fourth[bin] / (second[bin] * second[bin]);
      kurtosis[bin] = frames / (frames - 1.0) * ((frames + 1) * ratio - 2);
    }
    return kurtosis;
  }
}
