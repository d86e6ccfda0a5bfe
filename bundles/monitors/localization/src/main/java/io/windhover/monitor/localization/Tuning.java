package io.windhover.monitor.localization;

import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.LinearModel;
import io.windhover.mechanics.Tower;
import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.regression.RobustRidge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;

/**
 * A model whose parts are scaled so that it has the healthy modes, by the sensitivity method. Each
 * factor is held near 1 by how well such a part is usually known.
 *
 * @param factors on each part
 */
record Tuning(double[] factors, List<Pair> pairs) {

  /** What even a good model misses: of a frequency's logarithm, and of a shape of unit length. */
  private static final double FREQUENCY_ERROR = 0.003;

  private static final double SHAPE_ERROR = 0.005;

  /** Doubts in the logarithm: of all stiffness at once, of one part, and of soil and inertia. */
  private static final double COMMON_DOUBT = 0.3;

  private static final double USUAL_DOUBT = 0.05;
  private static final double WIDE_DOUBT = 0.5;

  private static final int MAX_STEPS = 10;
  private static final double LONGEST_STEP = 0.5;
  private static final double SETTLED = 0.003;

  /** Residuals of this many errors are no outliers. */
  private static final double TOLERANCE = 2;

  /**
   * The top's inertia is seldom known, and can move the higher modes so far that they would be
   * paired wrongly. So tuning starts from these multiples of it in turn, until one fits well.
   */
  private static final double[] INERTIAS = {1, 0.001, 0.3, 3};

  /** The {@link Pair#cost} of a mode without a pair, and the mean cost of a good fit. */
  private static final double UNPAIRED = 0.5;

  private static final double GOOD = 0.003;

  static Tuning of(SensedModel sensed, List<HealthyMode> measured) {
    LinearModel model = sensed.model();
    Tuning best = from(withInertia(model, INERTIAS[0]), sensed, measured);
    for (int next = 1;
        next < INERTIAS.length && sensed.isBeam() && best.cost(measured) > GOOD;
        next++) {
      Tuning other = from(withInertia(model, INERTIAS[next]), sensed, measured);
      best = other.cost(measured) < best.cost(measured) - GOOD ? other : best;
    }
    return best;
  }

  /** By Gauss-Newton steps from those factors, each of which pairs the modes anew. */
  static Tuning from(double[] start, SensedModel sensed, List<HealthyMode> measured) {
    LinearModel model = sensed.model();
    // The last is common to all stiffness above the foundation.
    double[] logarithms = new double[model.parts() + 1];
    double[] doubts =
        IntStream.rangeClosed(0, model.parts()).mapToDouble(part -> doubt(model, part)).toArray();
    Tuning tuning = at(start, logarithms, sensed, measured);
    double moved = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS && moved > SETTLED && !tuning.pairs.isEmpty(); step++) {
      double[] target = tuning.aim(model, logarithms, doubts);
      moved = 0;
      for (int index = 0; index < target.length; index++) {
        moved = Math.max(moved, Math.abs(target[index] - logarithms[index]));
      }
      for (int index = 0; index < target.length; index++) {
        logarithms[index] +=
            (target[index] - logarithms[index]) * Math.min(1, LONGEST_STEP / moved);
      }
      tuning = at(start, logarithms, sensed, measured);
    }
    return tuning;
  }

  /** Whether that part is one whose stiffness follows the modulus, and so the temperature. */
  static boolean isAboveGround(LinearModel model, int part) {
    return !model.isMass(part) && !model.part(part).name().equalsIgnoreCase(Tower.FOUNDATION);
  }

  private static Tuning at(
      double[] start, double[] logarithms, SensedModel sensed, List<HealthyMode> measured) {
    LinearModel model = sensed.model();
    double common = logarithms[model.parts()];
    double[] factors = new double[model.parts()];
    Arrays.setAll(
        factors,
        part ->
            start[part] * Math.exp(logarithms[part] + (isAboveGround(model, part) ? common : 0)));
    return new Tuning(factors, Pair.between(measured, ModeGroup.all(sensed, model.modes(factors))));
  }

  private static double[] withInertia(LinearModel model, double factor) {
    return IntStream.range(0, model.parts())
        .mapToDouble(part -> model.part(part).name().equals(BeamModel.TOP_INERTIA) ? factor : 1)
        .toArray();
  }

  /** The mean over the measured modes. */
  private double cost(List<HealthyMode> measured) {
    double paired = pairs.stream().mapToDouble(pair -> Math.min(UNPAIRED, pair.cost())).sum();
    return (paired + UNPAIRED * (measured.size() - pairs.size())) / Math.max(1, measured.size());
  }

  private double[] aim(LinearModel model, double[] logarithms, double[] doubts) {
    List<double[]> rows = new ArrayList<>();
    List<Double> misfits = new ArrayList<>();
    for (Pair pair : pairs) {
      List<ModeGroup.Change> changes =
          IntStream.range(0, factors.length)
              .mapToObj(part -> pair.group().sensitivity(part, factors[part]))
              .toList();
      rows.add(
          changes.stream()
              .mapToDouble(each -> pair.inMix(each.frequency()) / FREQUENCY_ERROR)
              .toArray());
      misfits.add(pair.error() / FREQUENCY_ERROR);
      for (RealVector shape : pair.measured().shapes()) {
        RealVector mix = pair.group().mix(shape);
        RealVector remainder = pair.group().remainder(shape);
        List<RealVector> moves = changes.stream().map(each -> each.shape().operate(mix)).toList();
        for (int index = 0; index < shape.getDimension(); index++) {
          int channel = index;
          rows.add(
              moves.stream().mapToDouble(move -> move.getEntry(channel) / SHAPE_ERROR).toArray());
          misfits.add(remainder.getEntry(channel) / SHAPE_ERROR);
        }
      }
    }
    double[][] design = rows.stream().map(row -> withCommon(model, row)).toArray(double[][]::new);
    double[] values = new double[design.length];
    Arrays.setAll(values, row -> misfits.get(row) + Vectors.dot(logarithms, design[row]));
    // The ridge grows with the scale, so the doubts must too.
    double[] spreads = Arrays.stream(doubts).map(doubt -> TOLERANCE * doubt).toArray();
    return RobustRidge.fit(design, values, spreads, TOLERANCE).coefficients();
  }

  private static double[] withCommon(LinearModel model, double[] row) {
    double[] longer = Arrays.copyOf(row, row.length + 1);
    longer[row.length] =
        IntStream.range(0, row.length)
            .filter(part -> isAboveGround(model, part))
            .mapToDouble(part -> row[part])
            .sum();
    return longer;
  }

  private static double doubt(LinearModel model, int part) {
    if (part == model.parts()) {
      return COMMON_DOUBT;
    }
    boolean vague =
        model.isMass(part)
            ? model.part(part).name().equals(BeamModel.TOP_INERTIA)
            : !isAboveGround(model, part);
    return vague ? WIDE_DOUBT : USUAL_DOUBT;
  }
}
