package io.windhover.benchmarks;

import io.windhover.numerics.linear.Matrices;
import java.util.Arrays;
import java.util.Random;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The innermost loop of the dense algebra, as it is and as it would be with the Vector API. */
@State(Scope.Thread)
@Fork(jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class RowSums {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  /** A multiple of 8. */
  @Param("192")
  public int size;

  private double[][] matrix;

  @Setup
  public void fill() {
    Random random = new Random(1);
    matrix = new double[size][];
    Arrays.setAll(matrix, row -> random.doubles(size).toArray());
    if (!Arrays.deepEquals(plain(), explicit())) {
      throw new AssertionError("the two products differ");
    }
  }

  @Benchmark
  public double[][] plain() {
    return Matrices.product(matrix, matrix);
  }

  @Benchmark
  public double[][] explicit() {
    double[][] product = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int first = 0; first < size; first += 4) {
        addFour(product[row], matrix[row], first);
      }
    }
    return product;
  }

  private void addFour(double[] sum, double[] factors, int first) {
    double a = factors[first];
    double b = factors[first + 1];
    double c = factors[first + 2];
    double d = factors[first + 3];
    double[] w = matrix[first];
    double[] x = matrix[first + 1];
    double[] y = matrix[first + 2];
    double[] z = matrix[first + 3];
    for (int at = 0; at < sum.length; at += LANES.length()) {
      DoubleVector.fromArray(LANES, sum, at)
          .add(DoubleVector.fromArray(LANES, w, at).mul(a))
          .add(DoubleVector.fromArray(LANES, x, at).mul(b))
          .add(DoubleVector.fromArray(LANES, y, at).mul(c))
          .add(DoubleVector.fromArray(LANES, z, at).mul(d))
          .intoArray(sum, at);
    }
  }
}
