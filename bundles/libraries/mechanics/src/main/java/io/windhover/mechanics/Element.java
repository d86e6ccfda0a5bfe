package io.windhover.mechanics;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * An Euler-Bernoulli element with cubic Hermite shape functions. Its degrees of freedom are
 * displacement and slope at the lower node, then at the upper.
 *
 * @param bottom the height of its lower node
 * @param start where it begins along its segment, from 0 to 1
 */
record Element(Segment segment, double bottom, double length, double start) {

  static final int DEGREES = 4;

  /** Five Gauss points integrate both matrices of a tapered tube exactly. */
  private static final double[] POINTS = {
    0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332
  };

  private static final double[] WEIGHTS = {
    0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095
  };

  double top() {
    return bottom + length;
  }

  /** The shape functions at {@code x}, which is 0 at the lower node and 1 at the upper. */
  double[] displacements(double x) {
    double rise = x * x * (3 - 2 * x);
    return new double[] {1 - rise, length * x * (1 - x) * (1 - x), rise, length * x * x * (x - 1)};
  }

  /** Their first derivatives by height. */
  double[] slopes(double x) {
    double rise = 6 * x * (1 - x) / length;
    return new double[] {-rise, (1 - x) * (1 - 3 * x), rise, x * (3 * x - 2)};
  }

  private double[] curvatures(double x) {
    double rise = (6 - 12 * x) / (length * length);
    return new double[] {-rise, (6 * x - 4) / length, rise, (6 * x - 2) / length};
  }

  /** What each degree of freedom adds to the bending moment at {@code x}. */
  double[] moments(double x, double factor) {
    double stiffness = factor * segment.bendingStiffness(start + x * length / segment.length());
    return Arrays.stream(curvatures(x)).map(curvature -> stiffness * curvature).toArray();
  }

  DMatrixRMaj stiffness() {
    return integrate(segment::bendingStiffness, this::curvatures);
  }

  DMatrixRMaj mass() {
    return integrate(segment::massPerLength, this::displacements);
  }

  private DMatrixRMaj integrate(DoubleUnaryOperator property, DoubleFunction<double[]> functions) {
    DMatrixRMaj matrix = new DMatrixRMaj(DEGREES, DEGREES);
    for (int point = 0; point < POINTS.length; point++) {
      double along = start + POINTS[point] * length / segment.length();
      double weight = WEIGHTS[point] * length * property.applyAsDouble(along);
      DMatrixRMaj values = new DMatrixRMaj(functions.apply(POINTS[point]));
      CommonOps_DDRM.multAddTransB(weight, values, values, matrix);
    }
    return matrix;
  }
}
