package io.windhover.monitor.localization;

import io.windhover.mechanics.Eigenmodes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Modes of the model that have about one frequency, such as a round tower's bending to the north
 * and to the east. A measured mode is some mix of them, which turns with the nacelle. The mix is
 * read from the shape itself, so nothing here needs the yaw.
 */
final class ModeGroup {

  /** Neighbours within this share of their frequency are grouped, up to so many. */
  private static final double CLOSE = 0.03;

  private static final int MAX_MEMBERS = 4;

  /** So many lowest modes of the model are considered: of a beam in one plane, and otherwise. */
  private static final int BEAM_MODES = 10;

  private static final int MODES = 40;

  /** A mix that the sensors see less of than this, beside the best seen, is taken as unseen. */
  private static final double UNSEEN = 0.05;

  /** How many places a mode may move in the order of frequencies through damage. */
  private static final int REACH = 3;

  private final SensedModel sensed;
  private final Eigenmodes modes;
  private final List<Integer> members;
  private final List<double[]> shapes;
  private final double scale;
  private final RealMatrix basis;
  private final RealMatrix unmixing;

  /**
   * A change in the group's modes. A mode of mix {@code c} changes its shape by {@code shape c},
   * and the logarithm of its frequency by {@code c' frequency c}.
   */
  record Change(RealMatrix shape, RealMatrix frequency) {}

  ModeGroup(SensedModel sensed, Eigenmodes modes, List<Integer> members) {
    this.sensed = sensed;
    this.modes = modes;
    this.members = members;
    shapes = members.stream().map(modes::shape).toList();
    RealMatrix seen = onChannels(shapes);
    double norm = new SingularValueDecomposition(seen).getNorm();
    scale = norm > 0 ? 1 / norm : 0;
    basis = seen.scalarMultiply(scale);
    unmixing = pseudoInverse(basis);
  }

  static List<ModeGroup> all(SensedModel sensed, Eigenmodes modes) {
    int count = Math.min(modes.count(), sensed.isBeam() ? BEAM_MODES : MODES);
    List<ModeGroup> groups = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= count; next++) {
      if (next == count
          || next - first == MAX_MEMBERS
          || modes.frequency(next) > (1 + CLOSE) * modes.frequency(next - 1)) {
        groups.add(new ModeGroup(sensed, modes, IntStream.range(first, next).boxed().toList()));
        first = next;
      }
    }
    return groups;
  }

  /** The same modes as other channels see them. */
  ModeGroup seenBy(SensedModel other) {
    return new ModeGroup(other, modes, members);
  }

  /** The length of a mix, and so the most measured modes that the group can stand for. */
  int size() {
    return basis.getColumnDimension();
  }

  /** The mix that comes nearest to a measured shape. */
  RealVector mix(RealVector shape) {
    return unmixing.operate(shape);
  }

  /** What no mix explains of a measured shape. */
  RealVector remainder(RealVector shape) {
    return shape.subtract(basis.operate(mix(shape)));
  }

  /** The logarithms of the frequencies, in the form of {@link Change#frequency}. */
  RealMatrix levels() {
    return forEachView(levels(modes, members));
  }

  /** To first order, when one part grows by {@code amount} times its described size. */
  Change sensitivity(int part, double amount) {
    int count = members.size();
    List<double[]> changes = new ArrayList<>();
    RealMatrix frequency = MatrixUtils.createRealMatrix(count, count);
    for (int column = 0; column < count; column++) {
      int mode = members.get(column);
      double[] forces = sensed.model().forces(part, modes, mode);
      changes.add(modes.shapeChange(mode, forces, members));
      for (int row = 0; row < count; row++) {
        double work = new ArrayRealVector(forces).dotProduct(new ArrayRealVector(shapes.get(row)));
        frequency.setEntry(row, column, amount * work / (2 * modes.eigenvalue(mode)));
      }
    }
    return new Change(
        beyondBasis(onChannels(changes).scalarMultiply(amount * scale)), forEachView(frequency));
  }

  /** The exact change, to the modes of a changed model that are most like the group's. */
  Change changeTo(Eigenmodes changed) {
    int count = members.size();
    List<Integer> successors =
        IntStream.rangeClosed(members.get(0) - REACH, members.get(count - 1) + REACH)
            .filter(mode -> mode >= 0 && mode < changed.count())
            .mapToObj(mode -> new Likeness(mode, shares(changed.shape(mode)).getNorm()))
            .sorted(Comparator.comparingDouble(each -> -each.norm))
            .limit(count)
            .map(Likeness::mode)
            .toList();
    List<double[]> successorShapes = successors.stream().map(changed::shape).toList();
    RealMatrix turn = MatrixUtils.createRealMatrix(count, count);
    for (int column = 0; column < count; column++) {
      turn.setColumnVector(column, shares(successorShapes.get(column)));
    }
    RealMatrix levels = turn.multiply(levels(changed, successors)).multiply(pseudoInverse(turn));
    RealMatrix seen = onChannels(successorShapes);
    return new Change(
        beyondBasis(seen.multiply(pseudoInverse(unmixing.multiply(seen)))),
        forEachView(levels).subtract(levels()));
  }

  private record Likeness(int mode, double norm) {}

  private RealVector shares(double[] shape) {
    return new ArrayRealVector(
        members.stream().mapToDouble(mode -> modes.share(mode, shape)).toArray());
  }

  private RealMatrix beyondBasis(RealMatrix change) {
    return change.subtract(basis.multiply(unmixing.multiply(change)));
  }

  /** A column for each view of each vector. */
  private RealMatrix onChannels(List<double[]> vectors) {
    double[][] columns =
        sensed.views().stream()
            .flatMap(view -> vectors.stream().map(view::operate))
            .toArray(double[][]::new);
    return MatrixUtils.createRealMatrix(columns).transpose();
  }

  private RealMatrix forEachView(RealMatrix block) {
    RealMatrix whole = MatrixUtils.createRealMatrix(size(), size());
    for (int corner = 0; corner < size(); corner += members.size()) {
      whole.setSubMatrix(block.getData(), corner, corner);
    }
    return whole;
  }

  private static RealMatrix levels(Eigenmodes of, List<Integer> some) {
    return MatrixUtils.createRealDiagonalMatrix(
        some.stream().mapToDouble(mode -> Math.log(of.frequency(mode))).toArray());
  }

  private static RealMatrix pseudoInverse(RealMatrix matrix) {
    SingularValueDecomposition parts = new SingularValueDecomposition(matrix);
    double least = UNSEEN * parts.getNorm();
    double[] inverses =
        new ArrayRealVector(parts.getSingularValues())
            .map(value -> value > least ? 1 / value : 0)
            .toArray();
    return parts
        .getV()
        .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
        .multiply(parts.getUT());
  }
}
