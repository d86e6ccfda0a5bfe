package io.windhover.mechanics;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A square matrix, kept as the entries that are not zero. Immutable. */
public final class SparseMatrix {

  private final int size;

  /** Of each entry, counted along the rows. */
  private final int[] positions;

  private final double[] values;

  SparseMatrix(DMatrixRMaj dense) {
    size = dense.numRows;
    positions = IntStream.range(0, size * size).filter(at -> dense.get(at) != 0).toArray();
    values = IntStream.of(positions).mapToDouble(dense::get).toArray();
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  boolean isZero() {
    return values.length == 0;
  }

  double[] times(double[] vector) {
    double[] product = new double[size];
    for (int entry = 0; entry < values.length; entry++) {
      product[positions[entry] / size] += values[entry] * vector[positions[entry] % size];
    }
    return product;
  }

  void addTo(DMatrixRMaj sum, double factor) {
    for (int entry = 0; entry < values.length; entry++) {
      sum.plus(positions[entry], factor * values[entry]);
    }
  }
}
