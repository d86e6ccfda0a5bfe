package io.windhover.numerics.signal;

/**
 * A complex matrix whose columns are all transformed at once.
 *
 * <p>Each butterfly then runs along two whole rows. Java 17 turns such a loop into vector
 * instructions only while it is short and reads separate arrays at one index. That is why each row
 * is an array of its own, and why the radix is 2.
 */
final class ComplexRows {

  final double[][] real;
  final double[][] imaginary;

  /** The root of unity that splits each block of rows, whatever the block's size. */
  private final double[] cosines;

  private final double[] sines;

  /** The rows are a power of two. */
  ComplexRows(int rows, int columns) {
    real = new double[rows][columns];
    imaginary = new double[rows][columns];
    cosines = new double[rows / 2];
    sines = new double[rows / 2];
    for (int block = 0; block < rows / 2; block++) {
      double angle = -2 * Math.PI * reversed(block, rows / 2) / rows;
      cosines[block] = Math.cos(angle);
      sines[block] = Math.sin(angle);
    }
  }

  /** Replaces each column of a power of two of rows with its transform. Rows change arrays. */
  void transformColumns(int first, int count) {
    split(first, count, 0);
    for (int row = 0; row < count; row++) {
      int other = reversed(row, count);
      if (row < other) {
        swap(real, first + row, first + other);
        swap(imaginary, first + row, first + other);
      }
    }
  }

  /** Multiplies a row by a complex factor for each column. */
  void multiply(int row, double[] factorReal, double[] factorImaginary) {
    double[] x = real[row];
    double[] y = imaginary[row];
    for (int column = 0; column < x.length; column++) {
      double cosine = factorReal[column];
      double sine = factorImaginary[column];
      double oldX = x[column];
      double oldY = y[column];
      x[column] = oldX * cosine - oldY * sine;
      y[column] = oldX * sine + oldY * cosine;
    }
  }

  /** Transposes the square that begins at a row. Its side is a multiple of 4. */
  void transposeSquare(int first) {
    transpose(real, first);
    transpose(imaginary, first);
  }

  /** Depth first, so that the smaller blocks stay in the cache. */
  private void split(int first, int count, int block) {
    int half = count / 2;
    for (int row = first; row < first + half; row++) {
      int lower = row + half;
      butterfly(
          real[row], imaginary[row], real[lower], imaginary[lower], cosines[block], sines[block]);
    }
    if (half > 1) {
      split(first, half, 2 * block);
      split(first + half, half, 2 * block + 1);
    }
  }

  private static void butterfly(
      double[] upperX,
      double[] upperY,
      double[] lowerX,
      double[] lowerY,
      double cosine,
      double sine) {
    for (int column = 0; column < upperX.length; column++) {
      // Each value is read once, and before any sum: otherwise the loop stays scalar.
      double x = lowerX[column];
      double y = lowerY[column];
      double baseX = upperX[column];
      double baseY = upperY[column];
      double turnedX = x * cosine - y * sine;
      double turnedY = x * sine + y * cosine;
      upperX[column] = baseX + turnedX;
      upperY[column] = baseY + turnedY;
      lowerX[column] = baseX - turnedX;
      lowerY[column] = baseY - turnedY;
    }
  }

  /** Four rows at a time, so that each visit to another row moves four values. */
  private static void transpose(double[][] rows, int first) {
    int side = rows[first].length;
    for (int top = 0; top < side; top += 4) {
      double[] a = rows[first + top];
      double[] b = rows[first + top + 1];
      double[] c = rows[first + top + 2];
      double[] d = rows[first + top + 3];
      swap(a, top + 1, b, top);
      swap(a, top + 2, c, top);
      swap(a, top + 3, d, top);
      swap(b, top + 2, c, top + 1);
      swap(b, top + 3, d, top + 1);
      swap(c, top + 3, d, top + 2);
      for (int column = top + 4; column < side; column++) {
        double[] other = rows[first + column];
        swap(a, column, other, top);
        swap(b, column, other, top + 1);
        swap(c, column, other, top + 2);
        swap(d, column, other, top + 3);
      }
    }
  }

  private static void swap(double[] one, int here, double[] other, int there) {
    double kept = one[here];
    one[here] = other[there];
    other[there] = kept;
  }

  private static void swap(double[][] rows, int one, int other) {
    double[] kept = rows[one];
    rows[one] = rows[other];
    rows[other] = kept;
  }

  /** An index below a power of two, with its bits in reverse order. */
  private static int reversed(int index, int count) {
    return Integer.reverse(index) >>> (Integer.numberOfLeadingZeros(count) + 1);
  }
}
