package io.windhover.numerics.timeseries;

import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.signal.Fft;
import java.util.Arrays;

/** The lagged covariance matrices R_0 to R_k of several channels, each without its mean. */
public final class Covariances {
  private final int samples;

  /** Sums of products, as [later channel][earlier channel][lag]. */
  private final double[][][] sums;

  private Covariances(int samples, double[][][] sums) {
    this.samples = samples;
    this.sums = sums;
  }

  /** By block-wise transforms, so the time hardly grows with {@code maxLag}. */
  public static Covariances of(double[][] channels, int maxLag) {
    return ofCentred(centred(channels), maxLag);
  }

  static Covariances ofCentred(double[][] channels, int maxLag) {
    int count = channels.length;
    int length = channels[0].length;
    if (maxLag < 0 || maxLag >= length) {
      throw new IllegalArgumentException(length + " samples have no lag " + maxLag);
    }
    int size = Fft.sizeFor(Math.max(512, 4 * maxLag));
    int block = size - maxLag;
    Fft fft = Fft.of(size);
    Bins[][] cross = new Bins[count][count];
    for (Bins[] row : cross) {
      Arrays.setAll(row, column -> new Bins(size / 2 + 1));
    }
    Bins[] earlier = new Bins[count];
    Arrays.setAll(earlier, column -> new Bins(size / 2 + 1));
    Bins later = new Bins(size / 2 + 1);
    for (int start = 0; start < length; start += block) {
      for (int column = 0; column < count; column++) {
        earlier[column].set(fft.forward(channels[column], start, Math.min(length, start + block)));
      }
      for (int row = 0; row < count; row++) {
        later.set(fft.forward(channels[row], start, Math.min(length, start + size)));
        for (int column = 0; column < count; column++) {
          cross[row][column].addCrossSpectrum(later, earlier[column]);
        }
      }
    }
    double[][][] sums = new double[count][count][];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        sums[row][column] = Arrays.copyOf(fft.inverse(cross[row][column].paired()), maxLag + 1);
      }
    }
    return new Covariances(length, sums);
  }

  /** R_lag[row][column]: the mean of {@code y[row][t + lag] * y[column][t]} over all such pairs. */
  public double get(int lag, int row, int column) {
    return sum(lag, row, column) / (samples - lag);
  }

  double sum(int lag, int row, int column) {
    return sums[row][column][lag];
  }

  static double[][] centred(double[][] channels) {
    if (channels.length == 0
        || Arrays.stream(channels).anyMatch(channel -> channel.length != channels[0].length)) {
      throw new IllegalArgumentException("needs one or more channels of the same length");
    }
    return Arrays.stream(channels).map(Vectors::centred).toArray(double[][]::new);
  }

  /** A spectrum with its parts apart, so that the loops over it become vector instructions. */
  private record Bins(double[] real, double[] imaginary) {
    Bins(int count) {
      this(new double[count], new double[count]);
    }

    void set(double[] paired) {
      for (int bin = 0; bin < real.length; bin++) {
        real[bin] = paired[2 * bin];
        imaginary[bin] = paired[2 * bin + 1];
      }
    }

    double[] paired() {
      double[] paired = new double[2 * real.length];
      for (int bin = 0; bin < real.length; bin++) {
        paired[2 * bin] = real[bin];
        paired[2 * bin + 1] = imaginary[bin];
      }
      return paired;
    }

    void addCrossSpectrum(Bins later, Bins earlier) {
      double[] a = later.real;
      double[] b = later.imaginary;
      double[] c = earlier.real;
      double[] d = earlier.imaginary;
      for (int bin = 0; bin < real.length; bin++) {
        real[bin] += a[bin] * c[bin] + b[bin] * d[bin];
      }
      for (int bin = 0; bin < real.length; bin++) {
        imaginary[bin] += b[bin] * c[bin] - a[bin] * d[bin];
      }
    }
  }
}
