package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;

/** What this package needs beside {@link Fft}. Complex values are pairs: real, then imaginary. */
final class Transforms {

  private static final int LARGEST_CACHED = 1 << 18;
  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  static {
    // Loading Fft confines JTransforms to the caller's thread.
    Fft.of(2);
  }

  private Transforms() {}

  /** In place and unscaled, of a power of two of complex values. */
  static void forward(double[] values) {
    plan(values.length / 2).complexForward(values);
  }

  /** In place and unscaled, of a power of two of complex values. */
  static void inverse(double[] values) {
    plan(values.length / 2).complexInverse(values, false);
  }

  static double power(double[] values, int index) {
    return values[2 * index] * values[2 * index] + values[2 * index + 1] * values[2 * index + 1];
  }

  static double[] powers(double[] values) {
    double[] powers = new double[values.length / 2];
    Arrays.setAll(powers, index -> power(values, index));
    return powers;
  }

  /** The Hann window, with its peak at {@code length / 2}. */
  static double[] hann(int length) {
    double[] window = new double[length];
    Arrays.setAll(window, index -> 0.5 - 0.5 * Math.cos(2 * Math.PI * index / length));
    return window;
  }

  /** Fades so many values in at the start, and out before {@code length}. */
  static void fade(double[] values, int length, int margin) {
    for (int index = 0; index < margin; index++) {
      double weight = 0.5 - 0.5 * Math.cos(Math.PI * (index + 0.5) / margin);
      values[index] *= weight;
      values[length - 1 - index] *= weight;
    }
  }

  /** The spectrum of the samples from {@code start} on, under a window. */
  static double[] frame(Fft fft, double[] samples, int start, double[] window) {
    double[] tapered = new double[window.length];
    for (int index = 0; index < window.length; index++) {
      tapered[index] = samples[start + index] * window[index];
    }
    return fft.forward(tapered);
  }

  private static DoubleFFT_1D plan(int size) {
    return size > LARGEST_CACHED
        ? new DoubleFFT_1D(size)
        : PLANS.computeIfAbsent(size, key -> new DoubleFFT_1D(key));
  }
}
