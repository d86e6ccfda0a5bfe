package io.windhover.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.numerics.rotating.Envelope;
import io.windhover.numerics.signal.Fft;

/**
 * The spectrum of the squared envelope from 2 to 6 kHz, of 2^20 samples at 25.6 kHz. The drivetrain
 * monitor takes the same steps for each of its bands, but whitens first, cuts tones and knocks, and
 * keeps only the lines that a fault can reach.
 */
final class Demodulation implements Job.Work {
  private static final double RATE = 25_600;
  private static final double FROM = 2000;
  private static final double TO = 6000;

  /**
   * As a share of a line's amplitude plus the middle line's. SciPy works at the full rate and this
   * at the band's own, which is exact, so only rounding is left: 1e-16 of the mean, which is 600
   * times a line, for each of some ten steps.
   */
  private static final double TOLERANCE = 1e-12;

  @Override
  public double[] solve(double[] input) {
    int first = (int) (FROM * input.length / RATE);
    int bins = (int) (TO * input.length / RATE) - first;
    double[] spectrum = Fft.of(input.length).forward(input);
    double[] envelope = Envelope.squared(spectrum, first, bins, Double.POSITIVE_INFINITY);
    return Fft.powers(Fft.of(envelope.length).forward(envelope), bins);
  }

  /** Every line up to the band's width, above which there are none. */
  @Override
  public void check(double[] input, double[] answer) {
    double[] found = solve(input);
    assertThat(found.length).isEqualTo(answer.length);
    int points = Fft.sizeFor(2 * found.length);
    double usual = Math.sqrt(answer[answer.length / 2]);
    double worst = 0;
    for (int bin = 0; bin < found.length; bin++) {
      double theirs = Math.sqrt(answer[bin]);
      worst = Math.max(worst, Math.abs(Math.sqrt(found[bin]) / points - theirs) / (theirs + usual));
    }
    assertThat(worst).isLessThan(TOLERANCE);
  }
}
