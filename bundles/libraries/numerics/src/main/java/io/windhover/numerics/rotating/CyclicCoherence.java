package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * How strongly the signal at frequency f moves in step with that at f - alpha, from 0 to 1: f shows
 * which resonance rings, and alpha what strikes it. Frequencies are in cycles per sample.
 *
 * <p>This is the fast spectral correlation of Antoni, Xin and Hamzaoui (2017): one short-time
 * transform, then transforms along time of the products of its neighbouring bins.
 *
 * @param cyclicStep from one column to the next
 * @param values a row for each bin of the window from 0 to half the rate, and a column for each
 *     alpha from 0; 0 where alpha exceeds f
 */
public record CyclicCoherence(double cyclicStep, double[][] values) {

  /** A Hann window's square passes cyclic frequencies up to so many bins from a product's own. */
  private static final int REACH = 2;

  /**
   * Estimates it up to the cyclic frequency {@code highest}.
   *
   * @param window a multiple of 4, and far less than the samples
   */
  public static CyclicCoherence of(double[] samples, int window, double highest) {
    int hop = Math.max(1, Math.min(window / 4, (int) (0.5 / highest)));
    double[][] bins = shortTime(samples, window, hop);
    int size = Fft.sizeFor(bins[0].length / 2);
    double step = 1.0 / hop / size;
    double[] powers = Arrays.stream(bins).mapToDouble(StatUtils::sumSq).toArray();
    int columns = Math.min(size / 2, (int) (highest / step)) + 1;
    double[][] gains = new double[(int) (highest * window) + 2 * REACH][columns];
    for (int index = 0; index < gains.length; index++) {
      int shift = index - REACH + 1;
      Arrays.setAll(gains[index], column -> gain(column * step * window - shift));
    }
    double[][] values = new double[bins.length][columns];
    for (int bin = 0; bin < bins.length; bin++) {
      double[] correlation = correlation(bins, bin, gains, size);
      for (int column = 0; column < columns && column * step * window < bin; column++) {
        double lower = bin - column * step * window;
        int below = Math.min((int) lower, bins.length - 2);
        double power = powers[below] + (lower - below) * (powers[below + 1] - powers[below]);
        values[bin][column] =
            Math.min(1, Transforms.power(correlation, column) / (powers[bin] * power));
      }
    }
    return new CyclicCoherence(step, values);
  }

  /** Each bin along time, with its phase taken at the middle of the window. */
  private static double[][] shortTime(double[] samples, int window, int hop) {
    Fft fft = Fft.of(window);
    double[] hann = Transforms.hann(window);
    int frames = (samples.length - window) / hop + 1;
    double[][] bins = new double[window / 2 + 1][2 * frames];
    for (int frame = 0; frame < frames; frame++) {
      double[] spectrum = Transforms.frame(fft, samples, frame * hop, hann);
      for (int bin = 0; bin < bins.length; bin++) {
        double sign = bin % 2 == 0 ? 1 : -1;
        bins[bin][2 * frame] = sign * spectrum[2 * bin];
        bins[bin][2 * frame + 1] = sign * spectrum[2 * bin + 1];
      }
    }
    return bins;
  }

  /** The least-squares mean over the shifts, each of which sees the alphas near its own. */
  private static double[] correlation(double[][] bins, int bin, double[][] gains, int size) {
    int columns = gains[0].length;
    double[] sum = new double[2 * columns];
    double[] weights = new double[columns];
    for (int index = 0; index < gains.length; index++) {
      int other = bin - (index - REACH + 1);
      if (other >= 0 && other < bins.length) {
        double[] spectrum = crossSpectrum(bins[bin], bins[other], size);
        for (int column = 0; column < columns; column++) {
          double gain = gains[index][column];
          sum[2 * column] += gain * spectrum[2 * column];
          sum[2 * column + 1] += gain * spectrum[2 * column + 1];
          weights[column] += gain * gain;
        }
      }
    }
    Arrays.setAll(sum, at -> weights[at / 2] > 0 ? sum[at] / weights[at / 2] : 0);
    return sum;
  }

  private static double[] crossSpectrum(double[] upper, double[] lower, int size) {
    double[] product = new double[2 * size];
    for (int at = 0; at < upper.length; at += 2) {
      product[at] = upper[at] * lower[at] + upper[at + 1] * lower[at + 1];
      product[at + 1] = upper[at + 1] * lower[at] - upper[at] * lower[at + 1];
    }
    Transforms.forward(product);
    return product;
  }

  /** The transform of a Hann window's square at so many bins, 1 at 0. */
  private static double gain(double bins) {
    if (Math.abs(bins) >= REACH) {
      return 0;
    }
    return sinc(bins)
        + 2 / 3.0 * (sinc(bins - 1) + sinc(bins + 1))
        + 1 / 6.0 * (sinc(bins - 2) + sinc(bins + 2));
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }
}
