package io.windhover.simulation;

import io.windhover.numerics.signal.Fft;
import java.util.SplittableRandom;

/**
 * The samples and frequency lines on which a recording is made. Spectra are laid out as by {@link
 * Fft}.
 *
 * <p>What is made on it repeats after {@link #length()} samples, so it is steady from the first
 * sample on. A recording is the first {@link #samples()} of them, and does not itself repeat.
 */
final class Grid {

  private final double rate;
  private final int samples;
  private final int length;
  private final Fft transform;

  Grid(double rate, int samples) {
    this.rate = rate;
    this.samples = samples;
    length = Fft.sizeFor(samples + samples / 12);
    transform = Fft.of(length);
  }

  double rate() {
    return rate;
  }

  int samples() {
    return samples;
  }

  int length() {
    return length;
  }

  /** Of a line, in Hz. */
  double frequency(int line) {
    return line * rate / length;
  }

  /** The lines from 0 Hz to half the rate. */
  int lines() {
    return length / 2 + 1;
  }

  /** Of a sample, in seconds. The later half of the spare ones leads up to the recording. */
  double time(int index) {
    return (index < (samples + length) / 2 ? index : index - length) / rate;
  }

  double[] silence() {
    return new double[2 * lines()];
  }

  /** The spectrum of Gaussian noise with a one-sided density, given by line, times a gain. */
  double[] noise(double[] density, double gain, SplittableRandom random) {
    double[] spectrum = silence();
    double scale = gain * Math.sqrt(rate * length) / 2;
    for (int line = 0; line < lines(); line++) {
      double deviation = scale * Math.sqrt(density[line]);
      spectrum[2 * line] = deviation * random.nextGaussian();
      spectrum[2 * line + 1] = deviation * random.nextGaussian();
    }
    return spectrum;
  }

  /** Of values at each {@link #time}. They fade over the spare samples to meet without a jump. */
  double[] spectrum(double[] values) {
    double[] faded = values.clone();
    int spare = length - samples;
    for (int index = 0; index < spare; index++) {
      faded[samples + index] *= 0.5 + 0.5 * Math.cos(2 * Math.PI * index / spare);
    }
    return transform.forward(faded);
  }

  double[] values(double[] spectrum) {
    return transform.inverse(spectrum);
  }
}
