package io.windhover.numerics.decrement;

import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.modal.Shape;
import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Fits one decaying oscillation to the bell around a peak.
 *
 * <p>At its own bins, the transform of z^n is c / (1 - zq) with q = exp(-iω), wherever the
 * signature is cut off. With a constant for the other modes, H = zqH + a + bq is linear in z; it is
 * solved again with weights 1 / (1 - zq), after Sanathanan and Koerner. An exponential taper quiets
 * the late lags, and its known decay is taken off the result.
 */
final class Decay {

  /** The taper decays so many times as fast as the mode, and by at least so many nepers in all. */
  private static final double TAPER = 2;

  /** The bell reaches so many half-widths to each side, and at least so many bins. */
  private static final double HALF_WIDTHS = 3;

  private static final int LEAST_BINS = 3;
  private static final int ROUNDS = 6;

  /** The fit starts broad, or it could settle on a ripple of a broad peak. */
  private static final double FIRST_DAMPING = 0.02;

  private final Signatures signatures;
  private final int length;

  /** For each channel, its signatures combined by the singular vector; then the mode's own. */
  private final double[][] channels;

  private final double[] modal;

  Decay(Signatures signatures, double[] vector) {
    this.signatures = signatures;
    length = signatures.length() / 2 * 2;
    channels = new double[signatures.channels()][length];
    modal = new double[length];
    for (int at = 0; at < vector.length; at++) {
      for (int channel = 0; channel < channels.length; channel++) {
        Vectors.addTo(channels[channel], vector[at], signatures.values()[at][channel]);
      }
    }
    for (int at = 0; at < vector.length; at++) {
      Vectors.addTo(
          modal, vector[at] / signatures.level(at), channels[signatures.references()[at]]);
    }
  }

  /**
   * The oscillation near a peak, unless the fit strays from it. All are in Hz.
   *
   * @param bandwidth that at which the peak was seen
   * @param room from the peak to its nearest neighbour
   */
  Optional<Resonance> near(double peak, double bandwidth, double room) {
    double radians = 2 * Math.PI / signatures.rate();
    Complex pole = new Complex(-radians * FIRST_DAMPING * peak, radians * peak);
    for (int round = 0; round < ROUNDS; round++) {
      pole = new Bell(pole, radians * room / 2).betterPole();
      double leeway =
          Math.min(room / 2, Math.max(bandwidth, 2 * Math.abs(pole.getReal()) / radians));
      if (!(Math.abs(pole.getImaginary() / radians - peak) < leeway
          && pole.getImaginary() < Math.PI)) {
        return Optional.empty();
      }
    }
    Shape shape = new Bell(pole, radians * room / 2).shape();
    return Optional.of(new Resonance(pole.norm() / radians, -pole.getReal() / pole.norm(), shape));
  }

  /** The bins around a pole, whose parts are in nepers and radians per lag. */
  private final class Bell {
    private final double taper;
    private final int first;
    private final Complex[] turns;
    private final Complex[] weights;

    Bell(Complex pole, double room) {
      double decay = Math.max(0, -pole.getReal());
      taper = Math.max(TAPER / length, Math.min(room / 2, TAPER * decay));
      double step = 2 * Math.PI / length;
      double reach = Math.min(room, HALF_WIDTHS * (decay + taper));
      int bins = Math.max(LEAST_BINS, (int) (reach / step));
      int centre = (int) Math.round(pole.getImaginary() / step);
      first = Math.max(1, centre - bins);
      turns =
          IntStream.rangeClosed(first, Math.min(length / 2, centre + bins))
              .mapToObj(bin -> new Complex(0, -bin * step).exp())
              .toArray(Complex[]::new);
      Complex z = new Complex(-decay - taper, pole.getImaginary()).exp();
      weights = each(at -> Complex.ONE.subtract(z.multiply(turns[at])).reciprocal());
    }

    Complex betterPole() {
      Complex[] bell = transform(modal);
      Complex[] level = each(at -> Complex.ONE);
      Complex[] resonant = without(weights, level);
      // The terms a and b, once weighted, span the same as a constant and the weights themselves.
      Complex[] turned =
          without(
              without(each(at -> bell[at].multiply(weights[at]).multiply(turns[at])), level),
              resonant);
      return share(each(at -> bell[at].multiply(weights[at])), turned).log().add(taper);
    }

    /** Each channel's amplitude at this pole. */
    Shape shape() {
      Complex[] resonant = without(weights, each(at -> Complex.ONE));
      List<Complex> amplitudes =
          Arrays.stream(channels).map(channel -> share(transform(channel), resonant)).toList();
      return new Shape(
          amplitudes.stream().mapToDouble(Complex::getReal).toArray(),
          amplitudes.stream().mapToDouble(Complex::getImaginary).toArray());
    }

    private Complex[] transform(double[] signature) {
      double[] tapered = new double[length];
      double fading = Math.exp(-taper);
      double weight = 1;
      for (int lag = 0; lag < length; lag++) {
        tapered[lag] = weight * signature[lag];
        weight *= fading;
      }
      double[] spectrum = Fft.of(length).forward(tapered);
      return each(at -> new Complex(spectrum[2 * (first + at)], spectrum[2 * (first + at) + 1]));
    }

    private Complex[] without(Complex[] values, Complex[] part) {
      Complex share = share(values, part);
      return each(at -> values[at].subtract(part[at].multiply(share)));
    }

    /** The multiple of the part that comes nearest to the values. */
    private Complex share(Complex[] values, Complex[] part) {
      Complex product = Complex.ZERO;
      double norm = 0;
      for (int at = 0; at < values.length; at++) {
        product = product.add(part[at].conjugate().multiply(values[at]));
        norm += part[at].norm() * part[at].norm();
      }
      return product.divide(norm);
    }

    private Complex[] each(IntFunction<Complex> value) {
      return IntStream.range(0, turns.length).mapToObj(value).toArray(Complex[]::new);
    }
  }
}
