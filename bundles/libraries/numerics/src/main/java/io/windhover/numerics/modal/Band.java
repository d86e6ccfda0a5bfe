package io.windhover.numerics.modal;

import io.windhover.numerics.signal.Fft;
import io.windhover.numerics.timeseries.Covariances;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.stat.StatUtils;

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
  private final double[] deviations;
  private final DMatrixRMaj directions;
  private final double[][] samples;
  private final double[][] spectra;

  /** At least one of the channels must vary. */
  Band(double[][] channels, double rate) {
    this.rate = rate;
    int length = channels[0].length;
    Covariances covariances = Covariances.of(channels, 0);
    deviations = new double[channels.length];
    Arrays.setAll(
        deviations, at -> Math.sqrt(Math.max(Double.MIN_NORMAL, covariances.get(0, at, at))));
    DMatrixRMaj correlation = new DMatrixRMaj(channels.length, channels.length);
    for (int row = 0; row < channels.length; row++) {
      for (int column = 0; column < channels.length; column++) {
        correlation.set(
            row, column, covariances.get(0, row, column) / deviations[row] / deviations[column]);
      }
      correlation.set(row, row, 1);
    }
    int most = Math.min(MAX_COMPONENTS, length / SAMPLES_PER_COMPONENT);
    directions = Matrices.leadingEigenvectors(correlation, most, NEGLIGIBLE);
    samples = new double[directions.numCols][length];
    for (int channel = 0; channel < channels.length; channel++) {
      double mean = StatUtils.mean(channels[channel]);
      for (int component = 0; component < samples.length; component++) {
        double weight = directions.get(channel, component) / deviations[channel];
        for (int t = 0; t < length; t++) {
          samples[component][t] += weight * (channels[channel][t] - mean);
        }
      }
    }
    spectra = Arrays.stream(samples).map(Band::spectrum).toArray(double[][]::new);
  }

  double rate() {
    return rate;
  }

  int components() {
    return samples.length;
  }

  int length() {
    return samples[0].length;
  }

  double seconds() {
    return length() / rate;
  }

  double[][] samples() {
    return samples;
  }

  /** Hz from one bin to the next; padding makes this finer than {@code 1 / seconds()}. */
  double resolution() {
    return rate / (spectra[0].length - 2);
  }

  int bins() {
    return spectra[0].length / 2;
  }

  /** The components' Fourier coefficients in one bin. */
  Shape bin(int bin) {
    Shape values = Shape.zero(spectra.length);
    for (int component = 0; component < spectra.length; component++) {
      values.real()[component] = spectra[component][2 * bin];
      values.imaginary()[component] = spectra[component][2 * bin + 1];
    }
    return values;
  }

  /** A shape of the components as one of the channels, in their own units. */
  Shape onChannels(Shape shape) {
    return new Shape(onChannels(shape.real()), onChannels(shape.imaginary())).weighted(deviations);
  }

  private double[] onChannels(double[] components) {
    return CommonOps_DDRM.mult(directions, new DMatrixRMaj(components), null).data;
  }

  private static double[] spectrum(double[] samples) {
    double[] tapered = samples.clone();
    int edge = (int) (TAPER * samples.length);
    for (int index = 0; index < edge; index++) {
      double weight = 0.5 - 0.5 * Math.cos(Math.PI * (index + 0.5) / edge);
      tapered[index] *= weight;
      tapered[samples.length - 1 - index] *= weight;
    }
    return Fft.of(Fft.sizeFor(samples.length)).forward(tapered);
  }
}
