package io.windhover.numerics.linear;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * Francis's double-shift QR iteration for the eigenvalues alone, which lets each sweep keep to the
 * block that has not yet split off.
 *
 * @param h zero under its subdiagonal, and overwritten
 */
record Francis(double[][] h) {
  private static final double ROUNDING = Math.ulp(1.0);

  /** Sweeps without a split: after so many a shift is made up, and after so many more it fails. */
  private static final int STUCK = 10;

  private static final int MAX_SWEEPS = 300;

  /** See {@link Hessenberg#complexValues}. */
  List<Complex> complexValues() {
    List<Complex> values = new ArrayList<>();
    int last = h.length - 1;
    int sweeps = 0;
    while (last > 0) {
      int first = firstOfBlock(last);
      if (last - first >= 2) {
        if (++sweeps > MAX_SWEEPS) {
          return List.of();
        }
        sweep(first, last, sweeps % STUCK == 0);
        continue;
      }
      if (first < last) {
        double half = (h[first][first] - h[last][last]) / 2;
        double discriminant = half * half + h[first][last] * h[last][first];
        if (discriminant < 0) {
          values.add(new Complex(h[last][last] + half, Math.sqrt(-discriminant)));
        }
      }
      last = first - 1;
      sweeps = 0;
    }
    return values;
  }

  private int firstOfBlock(int last) {
    for (int row = last; row > 0; row--) {
      double neighbours = Math.abs(h[row - 1][row - 1]) + Math.abs(h[row][row]);
      if (Math.abs(h[row][row - 1]) <= ROUNDING * neighbours) {
        h[row][row - 1] = 0;
        return row;
      }
    }
    return 0;
  }

  /** The shifts are the eigenvalues of the last two rows, or some that break a cycle. */
  private void sweep(int first, int last, boolean stuck) {
    double one = h[last - 1][last - 1];
    double other = h[last][last];
    double cross = h[last - 1][last] * h[last][last - 1];
    if (stuck) {
      double size = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
      other += 0.75 * size;
      one = other;
      cross = -0.4375 * size * size;
    }
    double corner = h[first][first];
    double below = h[first + 1][first];
    reflect(
        first,
        first,
        last,
        (corner - one) * (corner - other) - cross + h[first][first + 1] * below,
        below * ((corner - one) + (h[first + 1][first + 1] - other)),
        below * h[first + 2][first + 1]);
    for (int row = first + 1; row < last; row++) {
      double third = row + 2 <= last ? h[row + 2][row - 1] : 0;
      reflect(row, first, last, h[row][row - 1], h[row + 1][row - 1], third);
    }
  }

  /** On both sides, by what gathers (x, y, z) into x, from that row on; this moves the bulge. */
  private void reflect(int row, int first, int last, double x, double y, double z) {
    double image = -Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
    if (image == 0) {
      return;
    }
    // The reflection is I - weight u u', with u = (1, second, third).
    double weight = (image - x) / image;
    double second = y / (x - image);
    double third = z / (x - image);
    // At the block's end there is no third row or column. Any will do, since its share is zero.
    int spare = row + 2 <= last ? row + 2 : first;
    double[] upper = h[row];
    double[] middle = h[row + 1];
    double[] lower = h[spare];
    if (row > first) {
      upper[row - 1] = image;
      middle[row - 1] = 0;
      if (spare > row) {
        lower[row - 1] = 0;
      }
    }
    for (int at = row; at <= last; at++) {
      double a = upper[at];
      double b = middle[at];
      double c = lower[at];
      double share = weight * (a + second * b + third * c);
      upper[at] = a - share;
      middle[at] = b - second * share;
      lower[at] = c - third * share;
    }
    for (int at = first, end = Math.min(last, row + 3); at <= end; at++) {
      double[] values = h[at];
      double a = values[row];
      double b = values[row + 1];
      double c = values[spare];
      double share = weight * (a + second * b + third * c);
      values[row] = a - share;
      values[row + 1] = b - second * share;
      values[spare] = c - third * share;
    }
  }
}
