package io.windhover.numerics.linear;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The eigenvalues of a real square matrix A, and for any one of them C x, where x is its vector.
 *
 * <p>Reflections leave A zero under its subdiagonal. From that form {@link Francis} finds the
 * values alone, and a vector costs one step of inverse iteration (Golub and Van Loan, Matrix
 * Computations, 7.4 to 7.6). Not for several threads at once.
 */
public final class Hessenberg {
  private final int size;
  private final double[][] form;
  private final double[][] outputs;
  private final double leastPivot;

  /** The triangular factor of the shifted form, as it stands after {@link #factor}. */
  private final double[][] real;

  private final double[][] imaginary;

  /** A is {@code matrix}, and C is {@code outputs}. */
  public Hessenberg(double[][] matrix, double[][] outputs) {
    size = matrix.length;
    form = Matrices.part(matrix, 0, size, 0, size);
    this.outputs = Matrices.part(outputs, 0, outputs.length, 0, size);
    double squares = Arrays.stream(form).mapToDouble(row -> Vectors.dot(row, row)).sum();
    leastPivot = Math.ulp(Math.sqrt(squares));
    for (int row = size - 1; row > 1; row--) {
      clearLeftOfSubdiagonal(row);
    }
    real = new double[size][size];
    imaginary = new double[size][size];
  }

  /** Of each complex pair, the one above the real axis. None if the iteration does not converge. */
  public List<Complex> complexValues() {
    return new Francis(Matrices.part(form, 0, size, 0, size)).complexValues();
  }

  /** C x for an eigenvalue, of any scale: its real parts, then its imaginary parts. */
  public double[][] output(Complex value) {
    factor(value);
    double[] x = new double[size];
    double[] y = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      double[] re = real[row];
      double[] im = imaginary[row];
      double a = leastPivot;
      double b = 0;
      for (int at = row + 1; at < size; at++) {
        a -= re[at] * x[at] - im[at] * y[at];
        b -= re[at] * y[at] + im[at] * x[at];
      }
      double norm = normOfPivot(row);
      x[row] = (a * re[row] + b * im[row]) / norm;
      y[row] = (b * re[row] - a * im[row]) / norm;
    }
    double[][] seen = new double[2][outputs.length];
    for (int row = 0; row < outputs.length; row++) {
      seen[0][row] = Vectors.dot(outputs[row], x);
      seen[1][row] = Vectors.dot(outputs[row], y);
    }
    return seen;
  }

  private void clearLeftOfSubdiagonal(int row) {
    Reflection reflection = Reflection.gathering(form[row], row);
    Arrays.fill(form[row], 0, row, 0);
    form[row][row - 1] = reflection.image();
    double[] v = reflection.vector();
    double[] sum = Vectors.combination(v, form);
    for (int above = 0; above < row; above++) {
      Vectors.addTo(form[above], -v[above], sum);
      reflection.apply(form[above]);
    }
    for (double[] output : outputs) {
      reflection.apply(output);
    }
  }

  /** Eliminates the subdiagonal of the form less the value, with row exchanges. */
  private void factor(Complex value) {
    for (int row = 0; row < size; row++) {
      System.arraycopy(form[row], 0, real[row], 0, size);
      Arrays.fill(imaginary[row], 0);
      real[row][row] -= value.getReal();
      imaginary[row][row] = -value.getImaginary();
      if (row > 0) {
        eliminateBelow(row - 1);
      }
    }
  }

  private void eliminateBelow(int row) {
    if (Math.abs(real[row + 1][row]) > Math.abs(real[row][row]) + Math.abs(imaginary[row][row])) {
      exchangeWithNext(real, row);
      exchangeWithNext(imaginary, row);
    }
    double norm = normOfPivot(row);
    double[] re = real[row];
    double[] im = imaginary[row];
    double[] nextRe = real[row + 1];
    double[] nextIm = imaginary[row + 1];
    double a = (nextRe[row] * re[row] + nextIm[row] * im[row]) / norm;
    double b = (nextIm[row] * re[row] - nextRe[row] * im[row]) / norm;
    for (int at = row + 1; at < size; at++) {
      nextRe[at] -= a * re[at] - b * im[at];
      nextIm[at] -= a * im[at] + b * re[at];
    }
  }

  /** Its squared size, after raising a pivot that is zero to rounding. */
  private double normOfPivot(int row) {
    if (Math.abs(real[row][row]) + Math.abs(imaginary[row][row]) < leastPivot) {
      real[row][row] = leastPivot;
    }
    return real[row][row] * real[row][row] + imaginary[row][row] * imaginary[row][row];
  }

  private static void exchangeWithNext(double[][] rows, int row) {
    double[] upper = rows[row];
    rows[row] = rows[row + 1];
    rows[row + 1] = upper;
  }
}
