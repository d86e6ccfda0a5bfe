package io.windhover.numerics.linear;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A symmetric tridiagonal matrix: eigenvalues by bisection, and vectors by inverse iteration. */
final class Tridiagonal {
  /** Rounding, in a matrix that is scaled to have its eigenvalues between -1 and 1. */
  private static final double ROUNDING = Math.ulp(1.0);

  private static final int HALVINGS = 53;

  /** One is enough for a value that stands apart; the others part the vectors of close ones. */
  private static final int ITERATIONS = 3;

  private final int size;
  private final double scale;
  private final double[] diagonal;

  /** What lies to the left of each diagonal entry, and a zero after the last. */
  private final double[] beside;

  Tridiagonal(double[] diagonal, double[] beside) {
    size = diagonal.length;
    this.diagonal = diagonal.clone();
    this.beside = Arrays.copyOf(beside, size + 1);
    double bound = Double.MIN_NORMAL;
    for (int at = 0; at < size; at++) {
      double radius = Math.abs(this.beside[at]) + Math.abs(this.beside[at + 1]);
      bound = Math.max(bound, Math.abs(diagonal[at]) + radius);
    }
    scale = bound;
    Vectors.scale(this.diagonal, 1 / scale);
    Vectors.scale(this.beside, 1 / scale);
  }

  SymmetricEigen leading(int count) {
    double[] values = greatestValues(count);
    double[][] vectors = new double[count][size];
    SplittableRandom starts = new SplittableRandom(1);
    for (int rank = 0; rank < count; rank++) {
      double[] vector = vectors[rank];
      Arrays.setAll(vector, at -> starts.nextDouble() - 0.5);
      for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        solveShifted(values[rank], vector);
        orthonormalise(vectors, rank);
      }
      // After heavy cancellation, one pass leaves a trace of the others.
      orthonormalise(vectors, rank);
    }
    Vectors.scale(values, scale);
    return new SymmetricEigen(values, vectors);
  }

  /** As many eigenvalues exceed a guess as the shifted matrix has positive pivots. */
  private double[] greatestValues(int count) {
    double[] guesses = new double[count];
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double[] pivots = new double[count];
      Arrays.fill(pivots, 1);
      int[] above = new int[count];
      for (int row = 0; row < size; row++) {
        advance(pivots, row, guesses);
        for (int rank = 0; rank < count; rank++) {
          above[rank] += (int) (~Double.doubleToRawLongBits(pivots[rank]) >>> 63);
        }
      }
      for (int rank = 0; rank < count; rank++) {
        guesses[rank] += Math.scalb(above[rank] > rank ? 1.0 : -1.0, -halving);
      }
    }
    return guesses;
  }

  private void advance(double[] pivots, int row, double[] guesses) {
    double entry = diagonal[row];
    // Never zero, so that a zero pivot gives an infinite one, and no NaN.
    double square = beside[row] * beside[row] + Double.MIN_NORMAL;
    for (int rank = 0; rank < pivots.length; rank++) {
      pivots[rank] = entry - guesses[rank] - square / pivots[rank];
    }
  }

  /** In place, by elimination with row exchanges, which fill a second upper diagonal. */
  private void solveShifted(double shift, double[] x) {
    double[] pivots = new double[size];
    double[] first = new double[size];
    double[] second = new double[size];
    double pivot = diagonal[0] - shift;
    double next = beside[1];
    for (int row = 0; row < size - 1; row++) {
      double below = beside[row + 1];
      if (Math.abs(below) > Math.max(ROUNDING, Math.abs(pivot))) {
        double factor = pivot / below;
        pivots[row] = below;
        first[row] = diagonal[row + 1] - shift;
        second[row] = beside[row + 2];
        pivot = next - factor * first[row];
        next = -factor * second[row];
        double exchanged = x[row];
        x[row] = x[row + 1];
        x[row + 1] = exchanged - factor * x[row];
      } else {
        pivots[row] = clearOfZero(pivot);
        first[row] = next;
        double factor = below / pivots[row];
        pivot = diagonal[row + 1] - shift - factor * next;
        next = beside[row + 2];
        x[row + 1] -= factor * x[row];
      }
    }
    pivots[size - 1] = clearOfZero(pivot);
    double after = 0;
    double afterThat = 0;
    for (int row = size - 1; row >= 0; row--) {
      x[row] = (x[row] - first[row] * after - second[row] * afterThat) / pivots[row];
      afterThat = after;
      after = x[row];
    }
  }

  private static double clearOfZero(double pivot) {
    return Math.copySign(Math.max(ROUNDING, Math.abs(pivot)), pivot);
  }

  private static void orthonormalise(double[][] vectors, int rank) {
    double[] vector = vectors[rank];
    for (int earlier = 0; earlier < rank; earlier++) {
      Vectors.addTo(vector, -Vectors.dot(vector, vectors[earlier]), vectors[earlier]);
    }
    Vectors.scale(vector, 1 / Math.sqrt(Vectors.dot(vector, vector)));
  }
}
