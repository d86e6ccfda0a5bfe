package io.windhover.numerics.signal;

import java.util.Arrays;

/**
 * The short-time Fourier transform under a Hann window, with each phase taken at the window's
 * middle. There is a row for each bin from 0 to half the rate, and a column for each frame.
 */
public record ShortTime(double[][] real, double[][] imaginary) {

  /** So many frames are transformed side by side. */
  private static final int BATCH = 256;

  /**
   * Of the frames that lie wholly within the samples.
   *
   * @param window a power of two from 2 on, and no more than the samples
   * @param hop samples from one frame to the next
   */
  public static ShortTime of(double[] samples, int window, int hop) {
    if (window != Fft.sizeFor(window) || window > samples.length) {
      throw new IllegalArgumentException(
          "a window must be a power of two up to " + samples.length + ", not " + window);
    }
    int frames = (samples.length - window) / hop + 1;
    int bins = window / 2 + 1;
    ShortTime all = new ShortTime(new double[bins][frames], new double[bins][frames]);
    double[] hann = Spectrum.hann(window);
    ComplexRows batch = new ComplexRows(window, Math.min(BATCH, frames));
    for (int first = 0; first < frames; first += BATCH) {
      int count = Math.min(BATCH, frames - first);
      for (int tap = 0; tap < window; tap++) {
        int row = (tap + window / 2) % window;
        Arrays.fill(batch.imaginary[row], 0);
        double[] tapered = batch.real[row];
        for (int frame = 0; frame < count; frame++) {
          tapered[frame] = hann[tap] * samples[(first + frame) * hop + tap];
        }
      }
      batch.transformColumns(0, window);
      for (int bin = 0; bin < bins; bin++) {
        System.arraycopy(batch.real[bin], 0, all.real[bin], first, count);
        System.arraycopy(batch.imaginary[bin], 0, all.imaginary[bin], first, count);
      }
    }
    return all;
  }

  public int bins() {
    return real.length;
  }

  public int frames() {
    return real[0].length;
  }

  /** The squared magnitude. */
  public double power(int bin, int frame) {
    return real[bin][frame] * real[bin][frame] + imaginary[bin][frame] * imaginary[bin][frame];
  }
}
