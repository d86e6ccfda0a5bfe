package io.windhover.numerics.redundancy;

import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.signal.Fft;
import java.util.ArrayList;
import java.util.List;

/**
 * Frequency bands of half an octave, or wider where the samples are too few for that. A structure
 * has fewer modes in one band than in all, so its sensors are redundant there even if they are few.
 */
public final class Bands {

  /** As a share of the rate. Recorders' filters set in above it. */
  private static final double HIGHEST = 0.42;

  private static final int MAX_BANDS = 20;

  /** The share of the samples that the window tapers at each end. */
  private static final double TAPER = 0.1;

  /** The window's mean square; it costs about that share of the degrees of freedom too. */
  private static final double WINDOW_POWER = 1 - 1.25 * TAPER;

  /** Spectral lines this close to zero hold trends, not vibration. */
  private static final int TREND_LINES = 2;

  /** Rising, as shares of the rate. */
  private final double[] edges;

  /** Bands with at least so many spectral lines each in a recording of so many samples. */
  public Bands(int samples, int lines) {
    double narrowest = (double) lines / samples;
    double lowest = (double) TREND_LINES / samples;
    List<Double> found = new ArrayList<>(List.of(HIGHEST));
    while (found.size() <= MAX_BANDS && found.get(0) - lowest >= narrowest) {
      double next = Math.min(found.get(0) / Math.sqrt(2), found.get(0) - narrowest);
      found.add(0, next - lowest < narrowest ? lowest : next);
    }
    edges = found.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Zero if the samples are too few for one band. */
  public int count() {
    return edges.length - 1;
  }

  /** As a share of the rate. */
  public double width(int band) {
    return edges[band + 1] - edges[band];
  }

  /** How many independent values a band of so many samples holds. */
  public double degreesOfFreedom(int band, int samples) {
    return 2 * WINDOW_POWER * width(band) * samples;
  }

  /** The covariance matrix of the channels within each band, from the lowest band up. */
  public double[][][] covariances(double[][] channels) {
    int count = channels.length;
    double[][][] covariances = new double[count()][count][count];
    if (count == 0) {
      return covariances;
    }
    int samples = channels[0].length;
    int size = Fft.sizeFor(samples);
    double[] window = window(samples);
    double[] tapered = new double[samples];
    double[][] spectra = new double[count][];
    for (int channel = 0; channel < count; channel++) {
      for (int at = 0; at < samples; at++) {
        tapered[at] = window[at] * channels[channel][at];
      }
      spectra[channel] = Fft.of(size).forward(tapered);
    }
    double scale = 2 / (WINDOW_POWER * samples * size);
    for (int band = 0; band < count(); band++) {
      int from = 2 * (int) Math.ceil(edges[band] * size);
      int to = 2 * (int) Math.ceil(edges[band + 1] * size);
      for (int row = 0; row < count; row++) {
        for (int column = 0; column <= row; column++) {
          double sum = Vectors.dot(spectra[row], spectra[column], from, to);
          covariances[band][row][column] = scale * sum;
          covariances[band][column][row] = scale * sum;
        }
      }
    }
    return covariances;
  }

  /** Tukey's. */
  private static double[] window(int samples) {
    double[] window = new double[samples];
    for (int at = 0; at < samples; at++) {
      double inward = Math.min(at + 0.5, samples - at - 0.5) / (TAPER * samples);
      window[at] = inward >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * inward);
    }
    return window;
  }
}
