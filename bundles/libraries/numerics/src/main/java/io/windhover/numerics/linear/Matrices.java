package io.windhover.numerics.linear;

import java.util.Arrays;

/** Products and triangular factors. None changes its arguments. */
public final class Matrices {
  private Matrices() {}

  public static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][];
    Arrays.setAll(product, row -> Vectors.combination(left[row], right));
    return product;
  }

  public static double[][] transpose(double[][] matrix) {
    double[][] transpose = new double[matrix[0].length][];
    Arrays.setAll(transpose, column -> column(matrix, column, matrix.length));
    return transpose;
  }

  /** A' A, at half the work of a product. */
  public static double[][] gram(double[][] matrix) {
    int size = matrix[0].length;
    double[][] gram = new double[size][size];
    for (int row = 0; row < size; row++) {
      Vectors.addTo(gram[row], column(matrix, row, matrix.length), matrix, 0, row + 1);
      for (int column = 0; column < row; column++) {
        gram[column][row] = gram[row][column];
      }
    }
    return gram;
  }

  /** The part in those rows and columns, each from the first up to but without the second. */
  public static double[][] part(double[][] matrix, int top, int bottom, int left, int right) {
    double[][] part = new double[bottom - top][];
    Arrays.setAll(part, row -> Arrays.copyOfRange(matrix[top + row], left, right));
    return part;
  }

  /**
   * Cholesky's upper triangular U, for which U' U is the symmetric matrix.
   *
   * @throws ArithmeticException unless the matrix is positive definite
   */
  public static double[][] root(double[][] symmetric) {
    int size = symmetric.length;
    double[][] root = new double[size][size];
    for (int index = 0; index < size; index++) {
      double[] row = root[index];
      System.arraycopy(symmetric[index], index, row, index, size - index);
      Vectors.addTo(row, negativesAbove(root, index), root, index, size);
      if (!(row[index] > 0)) {
        throw new ArithmeticException("the matrix is not positive definite");
      }
      Vectors.scale(row, 1 / Math.sqrt(row[index]));
    }
    return root;
  }

  /** The X for which U' X is {@code right}, with U upper triangular. */
  public static double[][] solveTransposed(double[][] upper, double[][] right) {
    double[][] solved = new double[right.length][];
    for (int index = 0; index < solved.length; index++) {
      double[] row = right[index].clone();
      Vectors.addTo(row, negativesAbove(upper, index), solved, 0, row.length);
      Vectors.scale(row, 1 / upper[index][index]);
      solved[index] = row;
    }
    return solved;
  }

  private static double[] negativesAbove(double[][] matrix, int diagonal) {
    double[] values = column(matrix, diagonal, diagonal);
    Vectors.scale(values, -1);
    return values;
  }

  private static double[] column(double[][] matrix, int column, int rows) {
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      values[row] = matrix[row][column];
    }
    return values;
  }
}
