package io.windhover.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class DecompositionsTest {

  @Property(seed = "1", tries = 30)
  void productsAreEjmls(
      @ForAll @IntRange(min = 1, max = 30) int rows,
      @ForAll @IntRange(min = 1, max = 30) int columns) {
    double[][] a = random(rows, columns);
    double[][] expected =
        CommonOps_DDRM.multTransA(new DMatrixRMaj(a), new DMatrixRMaj(a), null).get2DData();
    assertClose(Matrices.gram(a), expected, 1e-12);
    assertClose(Matrices.product(Matrices.transpose(a), a), expected, 1e-12);
  }

  @Property(seed = "1", tries = 30)
  void theRootIsTriangularAndGivesItsMatrixBack(@ForAll @IntRange(min = 1, max = 30) int size) {
    double[][] matrix = Matrices.gram(random(2 * size, size));
    double[][] root = Matrices.root(matrix);
    assertClose(Matrices.gram(root), matrix, 1e-12);
    assertClose(Matrices.solveTransposed(root, matrix), root, 1e-11);
    assertThat(Arrays.copyOf(root[size - 1], size - 1)).isEqualTo(new double[size - 1]);
  }

  @Test
  void anIndefiniteMatrixHasNoRoot() {
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> Matrices.root(new double[][] {{1, 2}, {2, 1}}));
  }

  @Test
  void aChainOfSpringsHasItsClosedForm() {
    int size = 40;
    double[][] chain = new double[size][size];
    for (int row = 0; row < size; row++) {
      int at = row;
      Arrays.setAll(chain[row], column -> column == at ? 2 : Math.abs(column - at) == 1 ? -1 : 0);
    }
    double[] expected =
        IntStream.rangeClosed(1, 7)
            .mapToDouble(k -> 2 + 2 * Math.cos(k * Math.PI / (size + 1)))
            .toArray();
    assertThat(checked(chain, 7).values()).containsExactly(expected, within(1e-13));
  }

  @Property(seed = "1", tries = 60)
  void singularValuesAreEjmlsAtAnyShapeAndScale(
      @ForAll @IntRange(min = 1, max = 40) int rows,
      @ForAll @IntRange(min = 1, max = 40) int columns,
      @ForAll @IntRange(min = -30, max = 30) int exponent) {
    double[][] a = random(rows, columns);
    Arrays.stream(a).forEach(row -> Vectors.scale(row, Math.pow(10, exponent)));
    double[] squares =
        Arrays.stream(SingularOps_DDRM.singularValues(new DMatrixRMaj(a)))
            .map(x -> x * x)
            .toArray();
    assertThat(checked(Matrices.gram(a), columns).values())
        .containsExactly(Arrays.copyOf(squares, columns), within(1e-13 * squares[0]));
  }

  /** Equal and nearly equal values, as a round tower has, and values down to rounding. */
  @Property(seed = "1", tries = 60)
  void clusteredValuesGetOrthogonalVectors(
      @ForAll @IntRange(min = 1, max = 40) int size,
      @ForAll @IntRange(min = 1, max = 20) int together) {
    double[][] turn = SymmetricEigen.rightSingularVectors(random(size, size), size);
    double[] values = new double[size];
    for (int rank = 0; rank < size; rank++) {
      values[rank] = Math.pow(0.01, rank / together) * (1 - 1e-15 * rank);
      Vectors.scale(turn[rank], Math.sqrt(values[rank]));
    }
    assertThat(checked(Matrices.gram(turn), size).values()).containsExactly(values, within(1e-13));
  }

  @Test
  void zeroAndTheIdentityHaveVectorsToo() {
    assertThat(checked(identity(9), 20).values()).hasSize(9);
    assertThat(checked(new double[5][5], 5).vectorsAbove(1e-300)).isEmpty();
  }

  @Property(seed = "1", tries = 60)
  void complexValuesAreEjmlsAndTheirVectorsFit(@ForAll @IntRange(min = 1, max = 60) int size) {
    double[][] a = random(size, size);
    var ejml = DecompositionFactory_DDRM.eig(size, false);
    assertThat(ejml.decompose(new DMatrixRMaj(a))).isTrue();
    double[] expected =
        IntStream.range(0, size)
            .mapToObj(ejml::getEigenvalue)
            .filter(each -> each.imaginary > 0)
            .mapToDouble(each -> each.real + each.imaginary)
            .sorted()
            .toArray();
    double[] found =
        checked(a).stream()
            .mapToDouble(each -> each.getReal() + each.getImaginary())
            .sorted()
            .toArray();
    assertThat(found).containsExactly(expected, within(1e-10));
  }

  /** The usual shifts never converge on it. */
  @Property(seed = "1")
  void aCyclicShiftHasTheRootsOfUnity(@ForAll @IntRange(min = 3, max = 30) int size) {
    double[][] shift = new double[size][size];
    IntStream.range(0, size).forEach(row -> shift[(row + 1) % size][row] = 1);
    double[] turns =
        checked(shift).stream()
            .mapToDouble(each -> each.getArgument() * size / (2 * Math.PI))
            .sorted()
            .toArray();
    assertThat(turns)
        .containsExactly(
            IntStream.rangeClosed(1, (size - 1) / 2).asDoubleStream().toArray(), within(1e-10));
  }

  @Test
  void degenerateMatricesEndWithoutComplexValues() {
    double[][] broken = random(6, 6);
    broken[3][1] = Double.NaN;
    for (double[][] matrix : List.of(new double[6][6], identity(6), broken)) {
      assertThat(checked(matrix)).isEmpty();
    }
  }

  private static SymmetricEigen checked(double[][] symmetric, int count) {
    SymmetricEigen eigen = SymmetricEigen.leading(symmetric, count);
    double[][] vectors = eigen.vectors();
    assertClose(Matrices.gram(Matrices.transpose(vectors)), identity(vectors.length), 1e-12);
    double[][] misses = Matrices.product(vectors, symmetric);
    for (int rank = 0; rank < vectors.length; rank++) {
      Vectors.addTo(misses[rank], -eigen.values()[rank], vectors[rank]);
    }
    assertClose(
        misses,
        new double[vectors.length][symmetric.length],
        1e-12 * Math.abs(eigen.values()[0]) + Double.MIN_NORMAL);
    return eigen;
  }

  private static List<Complex> checked(double[][] a) {
    Hessenberg eigen = new Hessenberg(a, identity(a.length));
    List<Complex> values = eigen.complexValues();
    for (Complex value : values) {
      double[][] x = eigen.output(value);
      double[][] turn = {
        {value.getReal(), -value.getImaginary()}, {value.getImaginary(), value.getReal()}
      };
      double length = Math.sqrt(Vectors.dot(x[0], x[0]) + Vectors.dot(x[1], x[1]));
      assertThat(length).isPositive();
      assertClose(
          Matrices.product(x, Matrices.transpose(a)), Matrices.product(turn, x), 1e-10 * length);
    }
    return values;
  }

  private static void assertClose(double[][] found, double[][] expected, double tolerance) {
    assertThat(found).hasDimensions(expected.length, expected[0].length);
    for (int row = 0; row < found.length; row++) {
      assertThat(found[row]).containsExactly(expected[row], within(tolerance));
    }
  }

  private static double[][] identity(int size) {
    return CommonOps_DDRM.identity(size).get2DData();
  }

  private static double[][] random(int rows, int columns) {
    Random random = new Random(100L * rows + columns);
    double[][] matrix = new double[rows][columns];
    Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, at -> random.nextGaussian()));
    return matrix;
  }
}
