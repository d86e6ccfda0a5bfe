package io.windhover.numerics.regression;

import io.windhover.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds the few columns that explain some values, with positive coefficients only.
 *
 * <p>Forward selection alone keeps a false column that resembles two true ones. So each step adds a
 * column to many of the best sets of the step before, and the false one is dropped when a set
 * without it comes out ahead.
 */
public final class Stepwise {

  /** So many sets of each size are carried on. */
  private static final int WIDTH = 12;

  /** Keeps equal columns solvable. */
  private static final double RIDGE = 1e-9;

  private final double[][] columns;
  private final double[][] products;

  /**
   * Some of the columns, fitted by least squares.
   *
   * @param members in rising order
   * @param misfit the sum of the squared residuals
   */
  public record Choice(List<Integer> members, double[] coefficients, double misfit) {}

  /** Takes {@code columns[candidate][value]}. */
  public Stepwise(double[][] columns) {
    this.columns = columns;
    products = Arrays.stream(columns).map(this::projections).toArray(double[][]::new);
  }

  /** The best sets of that size, the very best first. Empty if none has positive coefficients. */
  public List<Choice> best(double[] values, int size) {
    double[] projections = projections(values);
    double total = Vectors.dot(values, values);
    List<Choice> best = List.of(new Choice(List.of(), new double[0], total));
    for (int step = 0; step < size; step++) {
      Set<List<Integer>> tried = new HashSet<>();
      List<Choice> wider = new ArrayList<>();
      for (Choice choice : best) {
        IntStream.range(0, columns.length)
            .filter(added -> !choice.members.contains(added))
            .mapToObj(added -> Stream.concat(choice.members.stream(), Stream.of(added)))
            .map(members -> members.sorted().toList())
            .filter(tried::add)
            .forEach(members -> fit(members, projections, total).ifPresent(wider::add));
      }
      best =
          wider.stream().sorted(Comparator.comparingDouble(Choice::misfit)).limit(WIDTH).toList();
    }
    return best;
  }

  /** Just those columns. Empty unless all their coefficients are positive. */
  public Optional<Choice> fit(double[] values, List<Integer> members) {
    return fit(
        members.stream().sorted().toList(), projections(values), Vectors.dot(values, values));
  }

  private Optional<Choice> fit(List<Integer> members, double[] projections, double total) {
    int size = members.size();
    DMatrixRMaj normal = new DMatrixRMaj(size, size);
    DMatrixRMaj right = new DMatrixRMaj(size, 1);
    for (int row = 0; row < size; row++) {
      right.set(row, projections[members.get(row)]);
      for (int column = 0; column < size; column++) {
        double product = products[members.get(row)][members.get(column)];
        normal.set(row, column, row == column ? product * (1 + RIDGE) : product);
      }
    }
    CommonOps_DDRM.invert(normal);
    double[] coefficients = CommonOps_DDRM.mult(normal, right, null).data;
    return Arrays.stream(coefficients).allMatch(each -> each > 0 && Double.isFinite(each))
        ? Optional.of(
            new Choice(members, coefficients, total - Vectors.dot(coefficients, right.data)))
        : Optional.empty();
  }

  private double[] projections(double[] values) {
    return Arrays.stream(columns).mapToDouble(column -> Vectors.dot(column, values)).toArray();
  }
}
