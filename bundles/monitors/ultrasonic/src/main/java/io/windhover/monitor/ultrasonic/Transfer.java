package io.windhover.monitor.ultrasonic;

import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * The frequency response from a drive to what it causes, by the H1 estimator over Hann-windowed
 * segments. Each array has a value per bin, which is NaN where the drive has no power.
 *
 * @param resolution Hz from one bin to the next
 * @param power that of the response, on an arbitrary scale
 * @param variance of the gain or the real part, as the coherence lets expect it
 */
record Transfer(
    double resolution,
    double[] gain,
    double[] real,
    double[] coherence,
    double[] power,
    double[] variance) {

  static final int MIN_SEGMENT = 256;

  /** With fewer segments, coherence would be high by chance. */
  static final int MIN_SEGMENTS = 8;

  private static final int MAX_SEGMENT = 8192;

  /** At a quarter, the squared windows add up evenly, so a sweep may start at any time. */
  private static final int HOPS = 4;

  /** Independent averages per segment's length of recording, at that overlap. */
  private static final double AVERAGES = 2;

  /** A bin is driven if it has this share of the power of the strongest. */
  private static final double DRIVEN = 1e-4;

  /** The longest segment that so many samples allow. */
  static int segmentFor(int samples) {
    return Math.max(
        MIN_SEGMENT, Math.min(MAX_SEGMENT, Integer.highestOneBit(samples / MIN_SEGMENTS)));
  }

  static Transfer of(double[] drive, double[] response, double rate, int segment) {
    int bins = segment / 2;
    double[] driven = new double[bins];
    double[] power = new double[bins];
    double[] real = new double[bins];
    double[] imaginary = new double[bins];
    double[] window = new double[segment];
    Arrays.setAll(window, at -> 0.5 - 0.5 * Math.cos(2 * Math.PI * at / segment));
    double driveMean = StatUtils.mean(drive);
    double responseMean = StatUtils.mean(response);
    int hop = segment / HOPS;
    for (int start = hop - segment; start < drive.length; start += hop) {
      double[] x = spectrum(drive, driveMean, start, window);
      double[] y = spectrum(response, responseMean, start, window);
      for (int bin = 0; bin < bins; bin++) {
        int re = 2 * bin;
        int im = re + 1;
        driven[bin] += x[re] * x[re] + x[im] * x[im];
        power[bin] += y[re] * y[re] + y[im] * y[im];
        real[bin] += x[re] * y[re] + x[im] * y[im];
        imaginary[bin] += x[re] * y[im] - x[im] * y[re];
      }
    }
    double least = DRIVEN * StatUtils.max(driven, Band.MIN_BINS, bins - Band.MIN_BINS);
    double averages = AVERAGES * drive.length / segment;
    double[] gain = new double[bins];
    double[] coherence = new double[bins];
    double[] variance = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      double input = driven[bin] > least ? driven[bin] : Double.NaN;
      gain[bin] = Math.sqrt(real[bin] * real[bin] + imaginary[bin] * imaginary[bin]) / input;
      real[bin] /= input;
      coherence[bin] = Math.min(1, gain[bin] * gain[bin] * input / power[bin]);
      variance[bin] = (1 - coherence[bin]) * power[bin] / input / (2 * averages);
    }
    return new Transfer(rate / segment, gain, real, coherence, power, variance);
  }

  /** The share of the response's power in a band that the drive explains; NaN if undriven. */
  double coherence(Band band) {
    double explained = 0;
    double all = 0;
    for (int bin = band.from(); bin < band.to(); bin++) {
      if (!Double.isNaN(coherence[bin])) {
        explained += coherence[bin] * power[bin];
        all += power[bin];
      }
    }
    return explained / all;
  }

  /** Segments reach beyond both ends, so that a burst at the very start counts in full. */
  private static double[] spectrum(double[] samples, double mean, int start, double[] window) {
    double[] tapered = new double[window.length];
    int end = Math.min(window.length, samples.length - start);
    for (int at = Math.max(0, -start); at < end; at++) {
      tapered[at] = (samples[start + at] - mean) * window[at];
    }
    return Fft.of(window.length).forward(tapered);
  }
}
