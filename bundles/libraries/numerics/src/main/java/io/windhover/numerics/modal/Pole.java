package io.windhover.numerics.modal;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.RealMatrix;

/**
 * An oscillation of one model, which may be the structure's or the model's own.
 *
 * @param order the number of states of that model
 * @param frequency undamped, in Hz
 * @param damping as a fraction of critical
 */
record Pole(int order, double frequency, double damping, Shape shape) {
  private static final double MAX_DAMPING = 0.15;

  /** Steady lines scatter to both sides of zero, and must be found in order to be recognised. */
  private static final double MIN_DAMPING = -0.005;

  /** The poles of x(t+1) = A x(t), y = C x, one of each conjugate pair. */
  static List<Pole> of(double[][] a, double[][] c, double rate) {
    EigenDecompositionNonSymmetric eigen;
    try {
      eigen = new EigenDecompositionNonSymmetric(new Array2DRowRealMatrix(a, false));
    } catch (MathRuntimeException noConvergence) {
      return List.of(); // The other orders outvote this one.
    }
    RealMatrix shapes = new Array2DRowRealMatrix(c, false).multiply(eigen.getV());
    Complex[] values = eigen.getEigenvalues();
    List<Pole> poles = new ArrayList<>();
    for (int index = 0; index + 1 < values.length; index++) {
      if (values[index].getImaginary() > 0) {
        Complex lambda = values[index].log().multiply(rate);
        double damping = -lambda.getReal() / lambda.norm();
        if (damping > MIN_DAMPING && damping < MAX_DAMPING) {
          Shape shape = new Shape(shapes.getColumn(index), shapes.getColumn(index + 1));
          poles.add(new Pole(a.length, lambda.norm() / (2 * Math.PI), damping, shape));
        }
      }
    }
    return poles;
  }
}
