package io.windhover.numerics.linear;

import java.util.Arrays;

/**
 * The greatest eigenvalues of a symmetric matrix, and their vectors. Reflections make the matrix
 * {@link Tridiagonal}, and only the wanted vectors are found and reflected back (Golub and Van
 * Loan, Matrix Computations, 8.3 and 8.4).
 *
 * @param values falling
 * @param vectors orthonormal, a row for each value
 */
public record SymmetricEigen(double[] values, double[][] vectors) {

  /** At most {@code count} of them, of a matrix of finite values. */
  public static SymmetricEigen leading(double[][] symmetric, int count) {
    int size = symmetric.length;
    double[][] rest = Matrices.part(symmetric, 0, size, 0, size);
    double[] diagonal = new double[size];
    double[] beside = new double[size];
    Reflection[] reflections = new Reflection[size - 1];
    for (int last = size - 1; last > 0; last--) {
      reflections[last - 1] = Reflection.gathering(rest[last], last);
      diagonal[last] = rest[last][last];
      beside[last] = reflections[last - 1].image();
      reflectBothSides(rest, reflections[last - 1].vector());
    }
    diagonal[0] = rest[0][0];
    SymmetricEigen found = new Tridiagonal(diagonal, beside).leading(Math.min(count, size));
    for (Reflection reflection : reflections) {
      for (double[] vector : found.vectors) {
        reflection.apply(vector);
      }
    }
    return found;
  }

  /**
   * A truncated singular value decomposition: as rows, the directions that the matrix stretches
   * most. It goes by A' A, so singular values under 1e-8 of the greatest are lost in rounding.
   */
  public static double[][] rightSingularVectors(double[][] matrix, int count) {
    return leading(Matrices.gram(matrix), count).vectors;
  }

  /** The vectors whose values exceed the floor. */
  public double[][] vectorsAbove(double floor) {
    return Arrays.copyOf(vectors, (int) Arrays.stream(values).filter(each -> each > floor).count());
  }

  /** (I - v v') A (I - v v') is A - v w' - w v', with w = A v - (v' A v / 2) v. */
  private static void reflectBothSides(double[][] matrix, double[] v) {
    double[] w = new double[v.length];
    Vectors.addTo(w, v, matrix, 0, v.length);
    Vectors.addTo(w, -Vectors.dot(v, w) / 2, v);
    for (int row = 0; row < v.length; row++) {
      subtract(matrix[row], v[row], w, w[row], v);
    }
  }

  private static void subtract(double[] row, double a, double[] x, double b, double[] y) {
    for (int at = 0; at < x.length; at++) {
      row[at] -= a * x[at] + b * y[at];
    }
  }
}
