package io.windhover.numerics.signal;

import io.windhover.numerics.linear.Vectors;
import org.hipparchus.stat.StatUtils;

/**
 * A one-sided power spectral density.
 *
 * @param resolution Hz from one bin to the next
 * @param density squared units per Hz, from 0 Hz to half the rate
 */
public record Spectrum(double resolution, double[] density) {

  /**
   * Welch's estimate: the mean over Hann-windowed segments that overlap by half or a little more,
   * each without its own mean.
   *
   * @param segment an even number of samples, no more than there are
   */
  public static Spectrum welch(double[] samples, double rate, int segment) {
    if (segment > samples.length) {
      throw new IllegalArgumentException(samples.length + " samples hold no segment of " + segment);
    }
    Fft fft = Fft.of(segment);
    double[] window = hann(segment);
    int spare = samples.length - segment;
    int steps = (int) Math.ceil(2.0 * spare / segment);
    double scale = 2 / (rate * StatUtils.sumSq(window) * (steps + 1));
    double[] density = new double[segment / 2 + 1];
    double[] tapered = new double[segment];
    for (int step = 0; step <= steps; step++) {
      int start = (int) ((long) spare * step / Math.max(1, steps));
      System.arraycopy(samples, start, tapered, 0, segment);
      double mean = Vectors.mean(tapered);
      for (int index = 0; index < segment; index++) {
        tapered[index] = (tapered[index] - mean) * window[index];
      }
      double[] bins = fft.forward(tapered);
      for (int bin = 0; bin < density.length; bin++) {
        double real = bins[2 * bin];
        double imaginary = bins[2 * bin + 1];
        density[bin] += scale * (real * real + imaginary * imaginary);
      }
    }
    density[0] /= 2;
    density[segment / 2] /= 2;
    return new Spectrum(rate / segment, density);
  }

  /** In Hz. */
  public double frequency(int bin) {
    return bin * resolution;
  }

  /** The Hann window, with its peak at {@code length / 2}. */
  public static double[] hann(int length) {
    double[] window = new double[length];
    for (int index = 0; index < length; index++) {
      window[index] = 0.5 - 0.5 * Math.cos(2 * Math.PI * index / length);
    }
    return window;
  }
}
