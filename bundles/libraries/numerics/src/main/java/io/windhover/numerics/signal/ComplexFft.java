package io.windhover.numerics.signal;

/**
 * The discrete Fourier transform of a fixed number of complex values: in place, unscaled and on the
 * caller's thread. {@link Fft#complex} gives one, and threads may share it.
 */
public interface ComplexFft {

  /** Of the first values of an array, in which each real part is followed by its imaginary part. */
  void forward(double[] pairs);

  /** Of the first values of two arrays. This form is the faster, as are the loops around it. */
  void forward(double[] real, double[] imaginary);

  /** Gives the values back, times their number. */
  @SuppressWarnings("ArgumentSelectionDefectChecker") // Swapping the parts reverses the direction.
  default void inverse(double[] real, double[] imaginary) {
    forward(imaginary, real);
  }
}
