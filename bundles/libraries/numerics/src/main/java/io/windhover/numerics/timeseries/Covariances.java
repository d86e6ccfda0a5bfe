package io.windhover.numerics.timeseries;

import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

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
    int size = Fft.sizeFor(Math.max(256, 4 * maxLag));
    int block = size - maxLag;
    Fft fft = Fft.of(size);
    double[][][] sums = new double[count][count][size + 2];
    double[][] earlier = new double[count][];
    for (int start = 0; start < length; start += block) {
      for (int column = 0; column < count; column++) {
        earlier[column] = fft.forward(channels[column], start, Math.min(length, start + block));
      }
      for (int row = 0; row < count; row++) {
        double[] later = fft.forward(channels[row], start, Math.min(length, start + size));
        for (int column = 0; column < count; column++) {
          addCrossSpectrum(later, earlier[column], sums[row][column]);
        }
      }
    }
    for (double[][] row : sums) {
      Arrays.setAll(row, column -> Arrays.copyOf(fft.inverse(row[column]), maxLag + 1));
    }
    return new Covariances(length, sums);
  }

  public int channels() {
    return sums.length;
  }

  public int maxLag() {
    return sums[0][0].length - 1;
  }

  /** R_lag[row][column]: the mean of {@code y[row][t + lag] * y[column][t]} over all such pairs. */
  public double get(int lag, int row, int column) {
    return sum(lag, row, column) / (samples - lag);
  }

  /** The block Hankel matrix whose block (a, b), counted from 0, is R_(a+b+1). */
  public double[][] hankel(int blockRows, int blockColumns) {
    int count = channels();
    double[][] hankel = new double[blockRows * count][blockColumns * count];
    for (int row = 0; row < hankel.length; row++) {
      for (int column = 0; column < hankel[row].length; column++) {
        hankel[row][column] = get(row / count + column / count + 1, row % count, column % count);
      }
    }
    return hankel;
  }

  double sum(int lag, int row, int column) {
    return sums[row][column][lag];
  }

  static double[][] centred(double[][] channels) {
    if (channels.length == 0
        || Arrays.stream(channels).anyMatch(channel -> channel.length != channels[0].length)) {
      throw new IllegalArgumentException("needs one or more channels of the same length");
    }
    double[][] centred = new double[channels.length][channels[0].length];
    for (int channel = 0; channel < channels.length; channel++) {
      double mean = StatUtils.mean(channels[channel]);
      for (int index = 0; index < centred[channel].length; index++) {
        centred[channel][index] = channels[channel][index] - mean;
      }
    }
    return centred;
  }

  private static void addCrossSpectrum(double[] later, double[] earlier, double[] sum) {
    for (int at = 0; at < sum.length; at += 2) {
      sum[at] += later[at] * earlier[at] + later[at + 1] * earlier[at + 1];
      sum[at + 1] += later[at + 1] * earlier[at] - later[at] * earlier[at + 1];
    }
  }
}
