package io.windhover.numerics.signal;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A transform of any size, by JTransforms. */
final class GeneralFft implements ComplexFft {

  static {
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int points;
  private final DoubleFFT_1D plan;

  GeneralFft(int points) {
    this.points = points;
    plan = new DoubleFFT_1D(points);
  }

  @Override
  public void forward(double[] pairs) {
    plan.complexForward(pairs);
  }

  @Override
  public void forward(double[] real, double[] imaginary) {
    double[] pairs = new double[2 * points];
    for (int index = 0; index < points; index++) {
      pairs[2 * index] = real[index];
      pairs[2 * index + 1] = imaginary[index];
    }
    forward(pairs);
    for (int index = 0; index < points; index++) {
      real[index] = pairs[2 * index];
      imaginary[index] = pairs[2 * index + 1];
    }
  }
}
