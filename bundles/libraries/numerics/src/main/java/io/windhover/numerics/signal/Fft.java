package io.windhover.numerics.signal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The discrete Fourier transform of real samples, on the caller's thread. A spectrum holds the bins
 * from 0 to {@code size / 2}, with bin k's real part at {@code 2k} and its imaginary part next.
 *
 * <p>The even and the odd samples pass through one complex transform of half the size. Threads may
 * share an instance.
 */
public final class Fft {
  /** Plans are kept while they take no more than this together. */
  private static final int CACHED_BYTES = 24 << 20;

  /** The least recently used comes first. */
  private static final Map<Integer, Fft> PLANS = new LinkedHashMap<>(16, 0.75f, true);

  private static long cachedBytes;

  private final int size;
  private final ComplexFft half;

  /** Of a quarter turn, in steps of one bin. */
  private final double[] cosines;

  private final double[] sines;

  private Fft(int size) {
    this.size = size;
    half = FourStepFft.suits(size / 2) ? new FourStepFft(size / 2) : new GeneralFft(size / 2);
    cosines = new double[size / 4 + 1];
    sines = new double[cosines.length];
    for (int bin = 0; bin < cosines.length; bin++) {
      cosines[bin] = Math.cos(2 * Math.PI * bin / size);
      sines[bin] = Math.sin(2 * Math.PI * bin / size);
    }
  }

  /** The transform of an even number of points. Powers of two are the fastest. */
  public static synchronized Fft of(int size) {
    if (size < 2 || size % 2 != 0) {
      throw new IllegalArgumentException("a transform needs an even size, not " + size);
    }
    Fft fft = PLANS.get(size);
    if (fft == null) {
      fft = new Fft(size);
      keep(fft);
    }
    return fft;
  }

  /** The transform of so many complex values. */
  public static ComplexFft complex(int points) {
    return of(2 * points).half;
  }

  /** The least power of two that holds so many points, and at least 2. */
  public static int sizeFor(int points) {
    return Integer.highestOneBit(Math.max(2, points) - 1) << 1;
  }

  /** The squared magnitudes of a spectrum's first bins. */
  public static double[] powers(double[] spectrum, int bins) {
    double[] powers = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      double real = spectrum[2 * bin];
      double imaginary = spectrum[2 * bin + 1];
      powers[bin] = real * real + imaginary * imaginary;
    }
    return powers;
  }

  /** The unscaled spectrum of at most {@code size} samples, padded with zeros. */
  public double[] forward(double[] samples) {
    return forward(samples, 0, samples.length);
  }

  /** Likewise, of the samples from {@code from} up to but without {@code to}. */
  public double[] forward(double[] samples, int from, int to) {
    if (to - from > size) {
      throw new IllegalArgumentException((to - from) + " samples exceed the size " + size);
    }
    double[] spectrum = new double[size + 2];
    System.arraycopy(samples, from, spectrum, 0, to - from);
    forwardInPlace(spectrum);
    return spectrum;
  }

  /** Replaces the {@code size} samples in an array of {@code size + 2} with their spectrum. */
  public void forwardInPlace(double[] values) {
    half.forward(values);
    values[size] = values[0] - values[1];
    values[0] += values[1];
    values[1] = 0;
    values[size + 1] = 0;
    untangle(values, 1);
  }

  /** The samples that have this spectrum. */
  public double[] inverse(double[] spectrum) {
    double[] samples = Arrays.copyOf(spectrum, size);
    samples[0] = (spectrum[0] + spectrum[size]) / 2;
    samples[1] = (spectrum[0] - spectrum[size]) / 2;
    untangle(samples, -1);
    // The inverse is the forward transform between two conjugations.
    conjugate(samples, 1);
    half.forward(samples);
    conjugate(samples, 2.0 / size);
    return samples;
  }

  /**
   * Turns the transform of even + i odd samples into that of all, or with a direction of -1 back.
   * Each bin but the first is mixed with its mirror image.
   */
  private void untangle(double[] values, int direction) {
    for (int bin = 1; bin < cosines.length; bin++) {
      int low = 2 * bin;
      int high = size - 2 * bin;
      double evenReal = values[low] + values[high];
      double evenImaginary = values[low + 1] - values[high + 1];
      double oddReal = values[low + 1] + values[high + 1];
      double oddImaginary = values[high] - values[low];
      double cosine = direction * cosines[bin];
      double turnedReal = cosine * oddReal + sines[bin] * oddImaginary;
      double turnedImaginary = cosine * oddImaginary - sines[bin] * oddReal;
      values[low] = (evenReal + turnedReal) / 2;
      values[low + 1] = (turnedImaginary + evenImaginary) / 2;
      values[high] = (evenReal - turnedReal) / 2;
      values[high + 1] = (turnedImaginary - evenImaginary) / 2;
    }
  }

  private static void conjugate(double[] pairs, double scale) {
    for (int index = 0; index < pairs.length; index += 2) {
      pairs[index] *= scale;
      pairs[index + 1] *= -scale;
    }
  }

  /** A plan that would push out all the others is not kept. */
  private static void keep(Fft fft) {
    if (bytes(fft.size) < CACHED_BYTES) {
      PLANS.put(fft.size, fft);
      cachedBytes += bytes(fft.size);
      for (var oldest = PLANS.keySet().iterator(); cachedBytes > CACHED_BYTES; oldest.remove()) {
        cachedBytes -= bytes(oldest.next());
      }
    }
  }

  /** At most. For a size with a large prime factor, JTransforms keeps long tables of chirps. */
  private static long bytes(int size) {
    return size * (Integer.bitCount(size) == 1 ? 12L : 84L);
  }
}
