package io.windhover.monitor.drivetrain;

import io.windhover.api.recording.Recording;
import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** What the monitor is measured against: the envelope spectrum of one fixed band, in time. */
record PlainEnvelope(double resolution, double[] powers) {

  /** The band is in Hz. */
  static PlainEnvelope of(Recording recording, double from, double to) {
    double[] samples = recording.signals().get(0).samples();
    int size = Fft.sizeFor(samples.length);
    Fft fft = Fft.of(size);
    double[] real = fft.forward(samples);
    double[] shifted = new double[real.length];
    for (int bin = 0; bin <= size / 2; bin++) {
      double frequency = bin * recording.rate() / size;
      double gain = frequency >= from && frequency <= to ? 1 : 0;
      real[2 * bin] *= gain;
      real[2 * bin + 1] *= gain;
      shifted[2 * bin] = real[2 * bin + 1];
      shifted[2 * bin + 1] = -real[2 * bin];
    }
    double[] band = fft.inverse(real);
    double[] quadrature = fft.inverse(shifted);
    double[] envelope = new double[samples.length];
    Arrays.setAll(envelope, at -> Math.sqrt(band[at] * band[at] + quadrature[at] * quadrature[at]));
    double mean = StatUtils.mean(envelope);
    double[] spectrum = fft.forward(Arrays.stream(envelope).map(value -> value - mean).toArray());
    double[] powers = new double[size / 2];
    Arrays.setAll(
        powers, bin -> Math.pow(spectrum[2 * bin], 2) + Math.pow(spectrum[2 * bin + 1], 2));
    return new PlainEnvelope(recording.rate() / size, powers);
  }

  /** The frequency of the largest line in a range. */
  double largest(double from, double to) {
    return resolution
        * IntStream.rangeClosed(bin(from), bin(to))
            .reduce((a, b) -> powers[b] > powers[a] ? b : a)
            .orElseThrow();
  }

  /** The largest line within 3 % of a frequency, over the median around it. */
  double prominence(double frequency) {
    double floor = StatUtils.percentile(powers, bin(frequency / 2), bin(2 * frequency), 50);
    return powers[bin(largest(0.97 * frequency, 1.03 * frequency))] / floor;
  }

  private int bin(double frequency) {
    return (int) Math.round(frequency / resolution);
  }
}
