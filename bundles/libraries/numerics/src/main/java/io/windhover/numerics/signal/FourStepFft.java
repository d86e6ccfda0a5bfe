package io.windhover.numerics.signal;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A long transform as many short ones, which run side by side in vector instructions. The values
 * are laid out as a matrix; its columns are transformed, turned by twiddle factors, transposed and
 * transformed again. This is known as the four-step method.
 *
 * <p>A power of two makes one square, or two side by side. The second is stored under the first,
 * where it belongs once both have been transposed in place.
 */
final class FourStepFft implements ComplexFft {

  /** With fewer, the rows are too short for vectors to pay. */
  private static final int MIN_POINTS = 4096;

  /** A row's twiddle factors are the product of a coarse and a fine row, to keep tables small. */
  private static final int FINE_ROWS = 16;

  private final int side;
  private final int squares;
  private final Twiddles[] coarse;
  private final Twiddles[] fine;

  /** Room to work in, kept from one call to the next. A thread that finds none makes its own. */
  private final AtomicReference<@Nullable ComplexRows> spare = new AtomicReference<>();

  FourStepFft(int points) {
    side = 1 << (Integer.numberOfTrailingZeros(points) / 2);
    squares = points / side / side;
    coarse = new Twiddles[squares];
    fine = new Twiddles[squares];
    for (int square = 0; square < squares; square++) {
      coarse[square] = twiddles(square, side / FINE_ROWS, FINE_ROWS);
      fine[square] = twiddles(square, FINE_ROWS, 1);
    }
  }

  static boolean suits(int points) {
    return points >= MIN_POINTS && Integer.bitCount(points) == 1;
  }

  @Override
  public void forward(double[] pairs) {
    ComplexRows work = borrow();
    for (int piece = 0; piece < squares * side; piece++) {
      separate(pairs, 2 * piece * side, work.real[rowOf(piece)], work.imaginary[rowOf(piece)]);
    }
    transform(work);
    for (int row = 0; row < squares * side; row++) {
      interleave(work.real[row], work.imaginary[row], pairs, 2 * row * side);
    }
    spare.set(work);
  }

  @Override
  public void forward(double[] real, double[] imaginary) {
    ComplexRows work = borrow();
    for (int piece = 0; piece < squares * side; piece++) {
      System.arraycopy(real, piece * side, work.real[rowOf(piece)], 0, side);
      System.arraycopy(imaginary, piece * side, work.imaginary[rowOf(piece)], 0, side);
    }
    transform(work);
    for (int row = 0; row < squares * side; row++) {
      System.arraycopy(work.real[row], 0, real, row * side, side);
      System.arraycopy(work.imaginary[row], 0, imaginary, row * side, side);
    }
    spare.set(work);
  }

  private ComplexRows borrow() {
    ComplexRows work = spare.getAndSet(null);
    return work == null ? new ComplexRows(squares * side, side) : work;
  }

  /** Where each stretch of {@code side} input values is stored. */
  private int rowOf(int piece) {
    return piece % squares * side + piece / squares;
  }

  private void transform(ComplexRows work) {
    for (int square = 0; square < squares; square++) {
      int first = square * side;
      work.transformColumns(first, side);
      for (int row = 0; row < side; row++) {
        coarse[square].turn(work, first + row, row / FINE_ROWS);
        fine[square].turn(work, first + row, row % FINE_ROWS);
      }
      work.transposeSquare(first);
    }
    work.transformColumns(0, squares * side);
  }

  private Twiddles twiddles(int square, int rows, int stride) {
    Twiddles table = new Twiddles(new double[rows][side], new double[rows][side]);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < side; column++) {
        double turns = (double) row * stride * (square * side + column) / (squares * side * side);
        table.cosines[row][column] = Math.cos(2 * Math.PI * turns);
        table.sines[row][column] = -Math.sin(2 * Math.PI * turns);
      }
    }
    return table;
  }

  private static void separate(double[] pairs, int start, double[] real, double[] imaginary) {
    for (int index = 0; index < real.length; index++) {
      real[index] = pairs[start + 2 * index];
      imaginary[index] = pairs[start + 2 * index + 1];
    }
  }

  private static void interleave(double[] real, double[] imaginary, double[] pairs, int start) {
    for (int index = 0; index < real.length; index++) {
      pairs[start + 2 * index] = real[index];
      pairs[start + 2 * index + 1] = imaginary[index];
    }
  }

  private record Twiddles(double[][] cosines, double[][] sines) {

    void turn(ComplexRows work, int row, int entry) {
      if (entry > 0) {
        work.multiply(row, cosines[entry], sines[entry]);
      }
    }
  }
}
