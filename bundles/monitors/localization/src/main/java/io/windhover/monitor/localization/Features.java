package io.windhover.monitor.localization;

import io.windhover.monitor.localization.ModeGroup.Change;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Turns one measured mode into a few numbers that can be averaged however its shape is turned: the
 * logarithm of its frequency, and then how far its shape is bent in each of the patterns that a
 * loss of stiffness can give.
 *
 * @param patterns orthonormal, each in the form of {@link Change#shape}
 */
record Features(int mode, ModeGroup group, List<String> channels, List<RealMatrix> patterns) {

  private static final int MAX_PATTERNS = 6;

  /** Weaker patterns are left out: beside the strongest, and absolutely. */
  private static final double FAINT = 0.01;

  private static final double ROUNDING = 1e-9;

  /** A shape with less of its length in the group is that of another mode. */
  private static final double LEAST_LIKENESS = 0.7;

  /**
   * The features in one recording.
   *
   * @param turn {@code c c'} for the mode's mix of unit length
   */
  record Sample(Observation observation, double[] values, RealMatrix turn) {}

  static Features of(int mode, ModeGroup group, List<String> channels, List<Change> ofPlaces) {
    double[][] flat =
        ofPlaces.stream()
            .map(
                change ->
                    Arrays.stream(change.shape().getData())
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
            .toArray(double[][]::new);
    SingularValueDecomposition parts =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(flat));
    double[] strengths = parts.getSingularValues();
    List<RealMatrix> patterns =
        IntStream.range(0, Math.min(MAX_PATTERNS, strengths.length))
            .filter(index -> strengths[index] > Math.max(ROUNDING, FAINT * strengths[0]))
            .mapToObj(index -> folded(parts.getV().getColumn(index), group.size()))
            .toList();
    return new Features(mode, group, channels, patterns);
  }

  int count() {
    return 1 + patterns.size();
  }

  Optional<Sample> in(Observation observation) {
    if (!observation.shows(mode, channels)) {
      return Optional.empty();
    }
    RealVector shape = observation.shape(mode, channels);
    RealVector remainder = group.remainder(shape);
    if (1 - remainder.dotProduct(remainder) < LEAST_LIKENESS) {
      return Optional.empty();
    }
    double length = group.mix(shape).getNorm();
    RealVector mix = group.mix(shape).mapDivide(length);
    double[] values = new double[count()];
    values[0] = Math.log(observation.frequency(mode));
    for (int index = 1; index < values.length; index++) {
      values[index] = remainder.dotProduct(patterns.get(index - 1).operate(mix)) / length;
    }
    return Optional.of(new Sample(observation, values, mix.outerProduct(mix)));
  }

  /** How a change moves the means of the features, over samples with that mean turn. */
  double[] movedBy(Change change, RealMatrix turn) {
    RealMatrix bend = change.shape().multiply(turn);
    double[] moves = new double[count()];
    moves[0] = change.frequency().multiply(turn).getTrace();
    for (int index = 1; index < moves.length; index++) {
      moves[index] = patterns.get(index - 1).transposeMultiply(bend).getTrace();
    }
    return moves;
  }

  private static RealMatrix folded(double[] flat, int columns) {
    return MatrixUtils.createRealMatrix(
        IntStream.iterate(0, start -> start < flat.length, start -> start + columns)
            .mapToObj(start -> Arrays.copyOfRange(flat, start, start + columns))
            .toArray(double[][]::new));
  }
}
