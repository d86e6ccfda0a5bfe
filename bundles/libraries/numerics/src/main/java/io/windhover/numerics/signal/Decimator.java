package io.windhover.numerics.signal;

import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;

/**
 * Lowers a sampling rate by a whole factor, through a linear-phase filter with a Kaiser window.
 *
 * <p>Up to {@link #USABLE} times the new rate, gain is within 0.02 % of one and aliases are down by
 * 80 dB. The filter's slope is centred on half the new rate, so what lies above the usable band is
 * not free of aliases; in return white noise stays nearly white, and a model fitted to the output
 * spends no poles on the filter.
 */
public final class Decimator {
  /** The share of the new rate that is free of aliases. */
  public static final double USABLE = 0.4;

  /** Output samples that the filter reaches to either side. */
  private static final int REACH = 14;

  private static final double KAISER_BETA = 8.4;

  private final int factor;
  private final double[] taps;

  /** A factor of 1 copies. */
  public Decimator(int factor) {
    if (factor < 1) {
      throw new IllegalArgumentException("the factor must be at least 1, but is " + factor);
    }
    this.factor = factor;
    taps = factor == 1 ? new double[] {1} : lowPass(factor);
  }

  /** The largest factor, at least 1, that keeps frequencies up to {@code highest} usable. */
  public static int factorFor(double rate, double highest) {
    return Math.max(1, (int) (USABLE * rate / highest + 1e-9));
  }

  /** How many samples it takes to leave so many. */
  public static long inputFor(int output, int factor) {
    return factor == 1 ? output : (output - 1L + 2 * REACH) * factor + 1;
  }

  /**
   * The samples at the lower rate. Nothing is made up beyond the ends, so 14 samples at the new
   * rate are lost at each, and a very short input gives none.
   */
  public double[] apply(double[] samples) {
    if (factor == 1) {
      return samples.clone();
    }
    double[] output =
        new double[Math.max(0, Math.floorDiv(samples.length - taps.length, factor) + 1)];
    double[] span = new double[taps.length];
    for (int index = 0; index < output.length; index++) {
      System.arraycopy(samples, index * factor, span, 0, span.length);
      output[index] = Vectors.dot(taps, span);
    }
    return output;
  }

  /** Each channel at the lower rate. */
  public double[][] apply(double[][] channels) {
    return Arrays.stream(channels).map(this::apply).toArray(double[][]::new);
  }

  private static double[] lowPass(int factor) {
    int half = REACH * factor;
    double[] taps = new double[2 * half + 1];
    for (int offset = -half; offset <= half; offset++) {
      double angle = Math.PI * offset / factor;
      double position = (double) offset / half;
      double window = besselI0(KAISER_BETA * Math.sqrt(1 - position * position));
      taps[half + offset] = window * (offset == 0 ? 1 : Math.sin(angle) / angle);
    }
    double gain = Arrays.stream(taps).sum();
    return Arrays.stream(taps).map(tap -> tap / gain).toArray();
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-16 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
