package io.windhover.numerics.signal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The discrete Fourier transform of real samples, on the caller's thread. A spectrum holds the bins
 * from 0 to {@code size / 2}, with bin k's real part at {@code 2k} and its imaginary part next.
 */
public final class Fft {
  /** Plans are kept while their sizes add up to no more than this. */
  private static final int CACHED_POINTS = 1 << 20;

  private static final Map<Integer, Fft> PLANS = new LinkedHashMap<>(16, 0.75f, true);

  static {
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int size;
  private final DoubleFFT_1D plan;

  private Fft(int size) {
    this.size = size;
    plan = new DoubleFFT_1D(size);
  }

  /** The transform of an even number of points. Powers of two are the fastest. */
  public static synchronized Fft of(int size) {
    if (size < 2 || size % 2 != 0) {
      throw new IllegalArgumentException("a transform needs an even size, not " + size);
    }
    Fft fft = PLANS.computeIfAbsent(size, Fft::new);
    while (PLANS.keySet().stream().mapToLong(Integer::longValue).sum() > CACHED_POINTS) {
      PLANS.remove(PLANS.keySet().iterator().next());
    }
    return fft;
  }

  /** The least power of two that holds so many points, and at least 2. */
  public static int sizeFor(int points) {
    return Integer.highestOneBit(Math.max(2, points) - 1) << 1;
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
    plan.realForward(spectrum);
    // JTransforms packs the last bin, which is real, into the first one's imaginary part.
    spectrum[size] = spectrum[1];
    spectrum[1] = 0;
    return spectrum;
  }

  /** The samples that have this spectrum. */
  public double[] inverse(double[] spectrum) {
    double[] samples = new double[size];
    System.arraycopy(spectrum, 0, samples, 0, size);
    samples[1] = spectrum[size];
    plan.realInverse(samples, true);
    return samples;
  }
}
