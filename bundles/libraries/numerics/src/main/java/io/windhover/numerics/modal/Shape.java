package io.windhover.numerics.modal;

import java.util.Arrays;
import org.hipparchus.complex.Complex;

/** A mode's complex amplitude on each channel, of arbitrary scale and phase. */
public record Shape(double[] real, double[] imaginary) {

  public int size() {
    return real.length;
  }

  /** The modal assurance criterion: 1 for the same shape, 0 for an orthogonal or empty one. */
  public double mac(Shape other) {
    double norms = squaredNorm() * other.squaredNorm();
    Complex dot = dot(other);
    return norms > 0
        ? (dot.getReal() * dot.getReal() + dot.getImaginary() * dot.getImaginary()) / norms
        : 0;
  }

  /** Each channel multiplied by its weight. */
  public Shape weighted(double[] weights) {
    Shape weighted = zero(size());
    Arrays.setAll(weighted.real, channel -> real[channel] * weights[channel]);
    Arrays.setAll(weighted.imaginary, channel -> imaginary[channel] * weights[channel]);
    return weighted;
  }

  /** Those channels only, in that order. */
  public Shape select(int[] channels) {
    return new Shape(
        Arrays.stream(channels).mapToDouble(channel -> real[channel]).toArray(),
        Arrays.stream(channels).mapToDouble(channel -> imaginary[channel]).toArray());
  }

  /** What is left of this shape at right angles to the other. */
  public Shape without(Shape other) {
    double norm = other.squaredNorm();
    return norm > 0 ? plus(other, other.dot(this).divide(-norm)) : this;
  }

  /** The nearest real shape, scaled so that its largest value is +1. */
  public double[] nearestReal() {
    Complex squares = new Shape(real, Arrays.stream(imaginary).map(x -> -x).toArray()).dot(this);
    double angle = -squares.getArgument() / 2;
    double[] turned = zero(size()).plus(this, new Complex(Math.cos(angle), Math.sin(angle))).real;
    double largest = Arrays.stream(turned).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    return largest == 0 ? turned : Arrays.stream(turned).map(x -> x / largest).toArray();
  }

  static Shape zero(int size) {
    return new Shape(new double[size], new double[size]);
  }

  Shape plus(Shape other, Complex factor) {
    double a = factor.getReal();
    double b = factor.getImaginary();
    Shape sum = zero(size());
    Arrays.setAll(sum.real, at -> real[at] + a * other.real[at] - b * other.imaginary[at]);
    Arrays.setAll(
        sum.imaginary, at -> imaginary[at] + a * other.imaginary[at] + b * other.real[at]);
    return sum;
  }

  /** The inner product, with this shape conjugated. */
  Complex dot(Shape other) {
    double a = 0;
    double b = 0;
    for (int at = 0; at < real.length; at++) {
      a += real[at] * other.real[at] + imaginary[at] * other.imaginary[at];
      b += real[at] * other.imaginary[at] - imaginary[at] * other.real[at];
    }
    return new Complex(a, b);
  }

  double squaredNorm() {
    return dot(this).getReal();
  }
}
