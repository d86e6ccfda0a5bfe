package io.windhover.numerics.decay;

import io.windhover.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * One mode ringing down: {@code amplitude * exp(-d t) * sin(w t + p)}, fitted by least squares to
 * the signal's complex envelope. Filtering leaves the exponent of a decay as it is, so once the
 * filter is past the onset it adds no damping of its own.
 *
 * @param start of the fit, in seconds from the first sample
 * @param seconds that the fit covers
 * @param amplitude at its start
 * @param frequency undamped, in Hz
 * @param damping as a share of critical
 * @param envelope the measured amplitude at even steps, from the start of the fit to its end
 */
public record FreeDecay(
    double start,
    double seconds,
    double amplitude,
    double frequency,
    double damping,
    List<Double> envelope) {

  /** The length of the filter in cycles. It passes a third of the frequency to either side. */
  private static final int WINDOW = 6;

  /** Random vibration looks like a decay for a few cycles, but does not stay down for so many. */
  private static final int LEAST_CYCLES = 30;

  /** The fit runs until the amplitude is down by this factor, if the signal lasts. */
  private static final double FULL_FALL = 10;

  private static final double LEAST_FALL = 3;

  /** The share of the envelope's energy that the fit must explain. */
  private static final double LEAST_FIT = 0.99;

  /** In cycles. A rotor that still turns adds damping at first, so later starts are tried too. */
  private static final int RETRY = 5;

  private static final int ITERATIONS = 8;

  /** {@code first * exp(exponent * step)}, over so many steps of the envelope. */
  private record Fit(Complex first, Complex exponent, int steps) {

    boolean explains(List<Complex> envelope) {
      double energy = 0;
      double left = 0;
      for (int step = 0; step < steps; step++) {
        Complex fitted = first.multiply(exponent.multiply(step).exp());
        energy += Math.pow(envelope.get(step).norm(), 2);
        left += Math.pow(envelope.get(step).subtract(fitted).norm(), 2);
      }
      return left < (1 - LEAST_FIT) * energy && -exponent.getReal() * steps >= Math.log(LEAST_FALL);
    }
  }

  /**
   * The decay that follows the greatest swing of a mode, if that is a clean one.
   *
   * @param near the mode's frequency in Hz, to a tenth or better, and under a quarter of the rate
   */
  public static Optional<FreeDecay> find(double[] samples, double rate, double near) {
    int cycle = (int) Math.round(rate / near);
    double[] window = window(WINDOW * cycle);
    List<Complex> envelope = envelope(samples, window, cycle);
    int peak =
        IntStream.range(0, envelope.size())
            .boxed()
            .max(Comparator.comparingDouble(at -> envelope.get(at).norm()))
            .orElse(0);
    for (int from = peak + WINDOW / 2;
        from + LEAST_CYCLES <= envelope.size()
            && envelope.get(from).norm() * FULL_FALL > envelope.get(peak).norm();
        from += RETRY) {
      List<Complex> rest = envelope.subList(from, envelope.size());
      Fit fit = fit(rest);
      if (fit.explains(rest)) {
        double step = cycle / rate;
        Complex pole = fit.exponent.add(new Complex(0, 2 * Math.PI)).divide(step);
        double gain = gain(window, fit.exponent.divide(cycle));
        return Optional.of(
            new FreeDecay(
                from * step,
                (fit.steps - 1) * step,
                fit.first.norm() / gain,
                pole.norm() / (2 * Math.PI),
                -pole.getReal() / pole.norm(),
                rest.stream().limit(fit.steps).map(each -> each.norm() / gain).toList()));
      }
    }
    return Optional.empty();
  }

  /** The fitted amplitude so many seconds after the start. */
  public double amplitudeAfter(double time) {
    return amplitude * Math.exp(-2 * Math.PI * frequency * damping * time);
  }

  /** Gauss-Newton steps, from the ratio of each value to the one before. */
  private static Fit fit(List<Complex> envelope) {
    Complex lagged = Complex.ZERO;
    double energy = 0;
    for (int step = 1; step < LEAST_CYCLES; step++) {
      lagged = lagged.add(envelope.get(step).multiply(envelope.get(step - 1).conjugate()));
      energy += Math.pow(envelope.get(step - 1).norm(), 2);
    }
    Fit fit = new Fit(envelope.get(0), lagged.divide(energy).log(), LEAST_CYCLES);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      fit = improved(fit.exponent, envelope);
    }
    return fit;
  }

  /** Fits {@code (a + b * step) * exp(exponent * step)}; b / a is what the exponent lacks. */
  private static Fit improved(Complex exponent, List<Complex> envelope) {
    int falling = (int) (Math.log(FULL_FALL) / Math.abs(exponent.getReal()));
    int steps = Math.min(envelope.size(), Math.max(LEAST_CYCLES, falling));
    double[] moments = new double[3];
    Complex plain = Complex.ZERO;
    Complex weighted = Complex.ZERO;
    Complex ratio = exponent.exp().conjugate();
    Complex model = Complex.ONE;
    for (int step = 0; step < steps; step++) {
      double energy = Math.pow(model.norm(), 2);
      moments[0] += energy;
      moments[1] += energy * step;
      moments[2] += energy * step * step;
      Complex product = envelope.get(step).multiply(model);
      plain = plain.add(product);
      weighted = weighted.add(product.multiply(step));
      model = model.multiply(ratio);
    }
    double determinant = moments[0] * moments[2] - moments[1] * moments[1];
    Complex level = plain.multiply(moments[2]).subtract(weighted.multiply(moments[1]));
    Complex slope = weighted.multiply(moments[0]).subtract(plain.multiply(moments[1]));
    return new Fit(level.divide(determinant), exponent.add(slope.divide(level)), steps);
  }

  /** One value for each cycle of so many samples, from the window that begins with that cycle. */
  private static List<Complex> envelope(double[] samples, double[] window, int cycle) {
    double[] cosines = new double[window.length];
    double[] sines = new double[window.length];
    Arrays.setAll(cosines, at -> window[at] * Math.cos(2 * Math.PI * at / cycle));
    Arrays.setAll(sines, at -> window[at] * Math.sin(2 * Math.PI * at / cycle));
    List<Complex> envelope = new ArrayList<>();
    for (int start = 0; start + window.length <= samples.length; start += cycle) {
      double[] piece = Arrays.copyOfRange(samples, start, start + window.length);
      envelope.add(new Complex(Vectors.dot(piece, cosines), -Vectors.dot(piece, sines)));
    }
    return envelope;
  }

  /** What the window makes of a wave of amplitude one, with that exponent for each sample. */
  private static double gain(double[] window, Complex exponent) {
    Complex sum = Complex.ZERO;
    for (int at = 0; at < window.length; at++) {
      sum = sum.add(exponent.multiply(at).exp().multiply(window[at]));
    }
    return sum.norm() / 2;
  }

  private static double[] window(int length) {
    return IntStream.range(0, length)
        .mapToDouble(at -> Math.pow(Math.sin(Math.PI * at / length), 2))
        .toArray();
  }
}
