package io.windhover.numerics.modal;

import io.windhover.numerics.linear.Matrices;
import io.windhover.numerics.linear.SymmetricEigen;
import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.signal.Fft;
import java.util.Arrays;

/**
 * A recording at one sampling rate, as the principal components of its standardised channels. That
 * makes units irrelevant, drops channels that repeat others, and bounds the size of the models.
 */
final class Band {
  private static final int MAX_COMPONENTS = 12;
  private static final int SAMPLES_PER_COMPONENT = 64;

  /** The least variance of a component, where that of a channel is one. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The share of the samples at each end over which the spectra's window tapers. */
  private static final double TAPER = 0.1;

  private final double rate;
  private final int length;
  private final double[] deviations;

  /** A row for each component. */
  private final double[][] directions;

  private final double[][] samples;

  /** The components' Fourier coefficients, as [component][bin]. */
  private final double[][] real;

  private final double[][] imaginary;

  /** It has no components if no channel varies. */
  Band(double[][] channels, double rate) {
    this.rate = rate;
    int count = channels.length;
    length = channels[0].length;
    deviations = new double[count];
    double[][] standardised = new double[count][];
    double[][] correlation = new double[count][count];
    for (int row = 0; row < count; row++) {
      double[] values = Vectors.centred(channels[row]);
      deviations[row] =
          Math.sqrt(Math.max(Double.MIN_NORMAL, Vectors.dot(values, values) / length));
      Vectors.scale(values, 1 / deviations[row]);
      standardised[row] = values;
      for (int column = 0; column <= row; column++) {
        correlation[row][column] = Vectors.dot(values, standardised[column]) / length;
        correlation[column][row] = correlation[row][column];
      }
    }
    int most = Math.min(MAX_COMPONENTS, length / SAMPLES_PER_COMPONENT);
    directions = SymmetricEigen.leading(correlation, most).vectorsAbove(NEGLIGIBLE);
    samples = Matrices.product(directions, standardised);
    int size = Fft.sizeFor(length);
    real = new double[samples.length][size / 2 + 1];
    imaginary = new double[samples.length][size / 2 + 1];
    double[] edge = new double[(int) (TAPER * length)];
    Arrays.setAll(edge, at -> 0.5 - 0.5 * Math.cos(Math.PI * (at + 0.5) / edge.length));
    for (int component = 0; component < samples.length; component++) {
      double[] spectrum = Fft.of(size).forward(tapered(samples[component], edge));
      for (int bin = 0; bin <= size / 2; bin++) {
        real[component][bin] = spectrum[2 * bin];
        imaginary[component][bin] = spectrum[2 * bin + 1];
      }
    }
  }

  double rate() {
    return rate;
  }

  int components() {
    return samples.length;
  }

  int length() {
    return length;
  }

  double seconds() {
    return length() / rate;
  }

  double[][] samples() {
    return samples;
  }

  /** Hz from one bin to the next; padding makes this finer than {@code 1 / seconds()}. */
  double resolution() {
    return rate / (2 * (bins() - 1));
  }

  int bins() {
    return real[0].length;
  }

  /** In each bin from the first up to but without the second, the power that the weights pass. */
  double[] powers(Shape weights, int from, int to) {
    double[] powers = new double[to - from];
    for (int bin = from; bin < to; bin++) {
      double a = 0;
      double b = 0;
      for (int component = 0; component < real.length; component++) {
        double x = weights.real()[component];
        double y = weights.imaginary()[component];
        a += x * real[component][bin] + y * imaginary[component][bin];
        b += x * imaginary[component][bin] - y * real[component][bin];
      }
      powers[bin - from] = a * a + b * b;
    }
    return powers;
  }

  /** Adds those bins' cross spectra X + iY to a real matrix of twice the size, [X -Y; Y X]. */
  void addCrossSpectra(double[][] sum, int from, int to) {
    int size = real.length;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double x = 0;
        double y = 0;
        for (int bin = from; bin < to; bin++) {
          x += real[row][bin] * real[column][bin] + imaginary[row][bin] * imaginary[column][bin];
          y += imaginary[row][bin] * real[column][bin] - real[row][bin] * imaginary[column][bin];
        }
        addEntry(sum, row, column, x, y);
        if (column < row) {
          addEntry(sum, column, row, x, -y);
        }
      }
    }
  }

  /** A shape of the components as one of the channels, in their own units. */
  Shape onChannels(Shape shape) {
    return new Shape(onChannels(shape.real()), onChannels(shape.imaginary())).weighted(deviations);
  }

  private double[] onChannels(double[] components) {
    return Vectors.combination(components, directions);
  }

  private static void addEntry(double[][] sum, int row, int column, double x, double y) {
    int size = sum.length / 2;
    sum[row][column] += x;
    sum[size + row][size + column] += x;
    sum[size + row][column] += y;
    sum[row][size + column] -= y;
  }

  private static double[] tapered(double[] samples, double[] edge) {
    double[] tapered = samples.clone();
    for (int index = 0; index < edge.length; index++) {
      tapered[index] *= edge[index];
      tapered[samples.length - 1 - index] *= edge[index];
    }
    return tapered;
  }
}
