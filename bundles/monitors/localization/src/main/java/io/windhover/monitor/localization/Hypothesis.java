package io.windhover.monitor.localization;

import io.windhover.numerics.regression.RobustRidge;
import io.windhover.numerics.regression.Stepwise;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * That some places have lost stiffness, and no others.
 *
 * @param compliances what each has gained
 * @param residuals what stays unexplained of the {@link Evidence}
 */
record Hypothesis(List<Integer> places, RealVector compliances, RealVector residuals) {

  /** Residuals of this size are no outliers. */
  private static final double TOLERANCE = 2;

  /** That of a loss of 99 %. */
  private static final double MAX_COMPLIANCE = 99;

  /** So wide a spread gives a ridge that only keeps the equations solvable. */
  private static final double SPREAD = 1000;

  private static final int MAX_STEPS = 12;
  private static final double SETTLED = 0.01;

  static Hypothesis noLoss(Evidence evidence) {
    return new Hypothesis(List.of(), new ArrayRealVector(), evidence.measured());
  }

  /** Updates the model from a linear estimate until it settles, by Broyden's method. */
  static Hypothesis updated(Evidence evidence, Stepwise.Choice start) {
    List<Integer> places = start.members();
    RealVector measured = evidence.measured();
    RealMatrix slopes = MatrixUtils.createRealMatrix(measured.getDimension(), places.size());
    for (int index = 0; index < places.size(); index++) {
      slopes.setColumnVector(index, evidence.slope(places.get(index)));
    }
    double[] spreads = new double[places.size()];
    Arrays.fill(spreads, SPREAD);
    RealVector compliances = new ArrayRealVector(places.size());
    RealVector residuals = measured;
    RealVector next = bounded(start.coefficients());
    for (int step = 0; step < MAX_STEPS; step++) {
      RealVector move = next.subtract(compliances);
      if (move.getNorm() <= SETTLED * next.getNorm()) {
        return new Hypothesis(places, next, residuals.subtract(slopes.operate(move)));
      }
      RealVector left = measured.subtract(evidence.expected(places, next));
      RealVector surprise = residuals.subtract(left).subtract(slopes.operate(move));
      slopes = slopes.add(surprise.outerProduct(move.mapDivide(move.dotProduct(move))));
      compliances = next;
      residuals = left;
      double[] values = residuals.add(slopes.operate(compliances)).toArray();
      next = bounded(RobustRidge.fit(slopes.getData(), values, spreads, TOLERANCE).coefficients());
    }
    return new Hypothesis(places, compliances, residuals);
  }

  /** A share of the healthy stiffness. */
  static double loss(double compliance) {
    return compliance / (1 + compliance);
  }

  /** Like a sum of squares, but an outlier counts less. */
  double misfit() {
    return Arrays.stream(residuals.toArray()).map(each -> RobustRidge.cost(each, TOLERANCE)).sum();
  }

  /** The misfit for each degree of freedom, or 1 if that is more. */
  double variance() {
    return Math.max(1, misfit() / Math.max(1, residuals.getDimension() - places.size()));
  }

  /** The residuals without their outliers' excess. */
  RealVector tameResiduals() {
    return residuals.map(each -> RobustRidge.drawnIn(each, TOLERANCE));
  }

  private static RealVector bounded(double[] compliances) {
    return new ArrayRealVector(compliances)
        .map(each -> Math.max(0, Math.min(MAX_COMPLIANCE, each)));
  }
}
