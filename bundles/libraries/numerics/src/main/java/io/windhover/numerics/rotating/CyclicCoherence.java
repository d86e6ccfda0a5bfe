package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.ComplexFft;
import io.windhover.numerics.signal.Fft;
import io.windhover.numerics.signal.ShortTime;
import java.util.Arrays;

/**
 * How strongly the signal at frequency f moves in step with that at f - alpha, from 0 to 1: f shows
 * which resonance rings, and alpha what strikes it. Frequencies are in cycles per sample.
 *
 * <p>This is the fast spectral correlation of Antoni, Xin and Hamzaoui (2017): one short-time
 * transform, then transforms along time of the products of its neighbouring bins. A product of bins
 * that are so many apart sees the alphas near that shift, and the estimate is the least-squares
 * mean over the shifts.
 *
 * <p>Only a band of alphas four bins wide is taken from each product, so four frames to a window
 * sample it, however high that band lies. A line leaves an alias four bins away that is over 35 dB
 * weaker.
 *
 * @param cyclicStep from one column to the next
 * @param values a row for each bin of the window from 0 to half the rate, and a column for each
 *     alpha from 0; 0 where alpha exceeds f
 */
public record CyclicCoherence(double cyclicStep, double[][] values) {

  /**
   * Estimates it up to the cyclic frequency {@code highest}.
   *
   * @param window a power of two from 4 on, and far less than the samples
   */
  public static CyclicCoherence of(double[] samples, int window, double highest) {
    int hop = window / 4;
    ShortTime frames = ShortTime.of(samples, window, hop);
    int size = Fft.sizeFor(frames.frames());
    double step = 1.0 / hop / size;
    int columns = (int) (Math.min(0.5, highest) / step) + 1;
    return new CyclicCoherence(step, new Estimator(frames, size, columns).rows());
  }

  /** Works through the bins in one set of buffers. */
  private static final class Estimator {

    private final ShortTime frames;
    private final ComplexFft fft;
    private final int size;
    private final int columns;
    private final double columnsPerBin;
    private final double[] powers;

    /** The transform of the latest product, repeated as far as the columns reach. */
    private final double[] real;

    private final double[] imaginary;

    Estimator(ShortTime frames, int size, int columns) {
      this.frames = frames;
      this.size = size;
      this.columns = columns;
      columnsPerBin = size / 4.0;
      fft = Fft.complex(size);
      powers = new double[frames.bins()];
      real = new double[Math.max(size, columns)];
      imaginary = new double[Math.max(size, columns)];
    }

    double[][] rows() {
      Gains[] gains = new Gains[(int) Math.ceil((columns - 1) / columnsPerBin) + Gains.REACH];
      Arrays.setAll(gains, shift -> Gains.of(shift, columns, columnsPerBin));
      Gains upward = Gains.of(-1, columns, columnsPerBin);
      double[][] rows = new double[frames.bins()][];
      Mean below = new Mean(columns);
      Mean own = new Mean(columns);
      for (int bin = 0; bin < rows.length; bin++) {
        for (int shift = 0; shift < gains.length && shift <= bin; shift++) {
          transformProduct(bin, bin - shift);
          own.add(gains[shift], real, imaginary);
          if (shift == 0) {
            powers[bin] = real[0];
          } else if (shift == 1) {
            // Mirrored, this is the product of the bin below with this one, and the last it needs.
            below.addMirrored(upward, real, imaginary, size);
            rows[bin - 1] = coherence(bin - 1, below);
          }
        }
        Mean spent = below;
        below = own;
        own = spent.cleared();
      }
      rows[rows.length - 1] = coherence(rows.length - 1, below);
      return rows;
    }

    private void transformProduct(int upper, int lower) {
      double[] upperReal = frames.real()[upper];
      double[] upperImaginary = frames.imaginary()[upper];
      double[] lowerReal = frames.real()[lower];
      double[] lowerImaginary = frames.imaginary()[lower];
      for (int frame = 0; frame < upperReal.length; frame++) {
        double a = upperReal[frame];
        double b = upperImaginary[frame];
        double c = lowerReal[frame];
        double d = lowerImaginary[frame];
        real[frame] = a * c + b * d;
        imaginary[frame] = b * c - a * d;
      }
      Arrays.fill(real, upperReal.length, size, 0);
      Arrays.fill(imaginary, upperReal.length, size, 0);
      fft.forward(real, imaginary);
      for (int start = size; start < columns; start += size) {
        System.arraycopy(real, 0, real, start, Math.min(size, columns - start));
        System.arraycopy(imaginary, 0, imaginary, start, Math.min(size, columns - start));
      }
    }

    private double[] coherence(int bin, Mean mean) {
      double[] row = new double[columns];
      int end = (int) Math.min(columns, Math.ceil(bin * columnsPerBin));
      for (int column = 0; column < end; column++) {
        double lower = bin - column / columnsPerBin;
        int before = Math.min((int) lower, bin - 1);
        double power = powers[before] + (lower - before) * (powers[before + 1] - powers[before]);
        double share = mean.power(column, powers[bin] * power);
        row[column] = share > 1 ? 1 : share;
      }
      return row;
    }
  }

  /** How well one shift sees each column: 0 but from {@code from} up to {@code to}. */
  private record Gains(double[] values, int from, int to) {

    /** So many bins from the shift, a Hann window's square passes only a sixth, and is cut off. */
    static final int REACH = 2;

    static Gains of(int shift, int columns, double columnsPerBin) {
      int from = Math.max(0, (int) Math.floor((shift - REACH) * columnsPerBin) + 1);
      int to = Math.min(columns, (int) Math.ceil((shift + REACH) * columnsPerBin));
      double[] values = new double[columns];
      for (int column = from; column < to; column++) {
        values[column] = hannSquared(column / columnsPerBin - shift);
      }
      return new Gains(values, from, to);
    }

    /**
     * The transform of that square, which is 4 sin(πx) / (π (x+2)(x+1) x (x-1)(x-2)). The factor
     * that is nearest to 0 is cancelled against the sine.
     */
    private static double hannSquared(double bins) {
      long nearest = Math.round(bins);
      double angle = Math.PI * (bins - nearest);
      double gain = (nearest % 2 == 0 ? 4 : -4) * (angle == 0 ? 1 : Math.sin(angle) / angle);
      for (int pole = -REACH; pole <= REACH; pole++) {
        gain /= pole == nearest ? 1 : bins - pole;
      }
      return gain;
    }
  }

  /** The least-squares mean of spectra that each see the same values through their own gains. */
  private record Mean(double[] real, double[] imaginary, double[] weights) {

    Mean(int columns) {
      this(new double[columns], new double[columns], new double[columns]);
    }

    void add(Gains gains, double[] seenReal, double[] seenImaginary) {
      addProducts(real, gains, seenReal);
      addProducts(imaginary, gains, seenImaginary);
      addProducts(weights, gains, gains.values);
    }

    /** Adds the transform of the conjugate of what was transformed. */
    void addMirrored(Gains gains, double[] seenReal, double[] seenImaginary, int size) {
      for (int column = gains.from; column < gains.to; column++) {
        int mirror = column == 0 ? 0 : size - column;
        real[column] += gains.values[column] * seenReal[mirror];
        imaginary[column] -= gains.values[column] * seenImaginary[mirror];
      }
      addProducts(weights, gains, gains.values);
    }

    /** The squared magnitude of a column's mean, as a share of {@code whole}. */
    double power(int column, double whole) {
      double square = real[column] * real[column] + imaginary[column] * imaginary[column];
      return square / (weights[column] * weights[column] * whole);
    }

    Mean cleared() {
      Arrays.fill(real, 0);
      Arrays.fill(imaginary, 0);
      Arrays.fill(weights, 0);
      return this;
    }

    private static void addProducts(double[] sums, Gains gains, double[] values) {
      for (int column = gains.from; column < gains.to; column++) {
        sums[column] += gains.values[column] * values[column];
      }
    }
  }
}
