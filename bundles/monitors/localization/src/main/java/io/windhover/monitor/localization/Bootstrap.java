package io.windhover.monitor.localization;

import io.windhover.monitor.localization.Finding.Damage;
import io.windhover.numerics.regression.Stepwise;
import io.windhover.numerics.regression.Stepwise.Choice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.stat.StatUtils;

/**
 * Chooses the places again and again, with the rows' residuals drawn anew onto the evidence. So an
 * interval also holds the doubt about the place, which matters since places differ in how much they
 * must lose for the same effect.
 */
final class Bootstrap {

  private static final int DRAWS = 400;
  private static final long SEED = 1;
  private static final double TAIL_PERCENT = 2.5;

  /** The share of a loss by which the model's scale may be off, which no residual would show. */
  private static final double SCALE_ERROR = 0.05;

  private final Hypothesis best;
  private final List<Choice> winners = new ArrayList<>();

  Bootstrap(Stepwise stepwise, double[] values, Hypothesis best) {
    this.best = best;
    double[] residuals = best.tameResiduals().toArray();
    double deviation = Math.sqrt(StatUtils.sumSq(residuals) / residuals.length);
    // Few rows can fit well by luck, so what they lack of their known error is made up.
    double lacking = Math.sqrt(Math.max(0, best.variance() - deviation * deviation));
    SplittableRandom random = new SplittableRandom(SEED);
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] drawn = values.clone();
      for (int row = 0; row < drawn.length; row++) {
        double residual = residuals[random.nextInt(residuals.length)];
        drawn[row] +=
            (random.nextBoolean() ? residual : -residual) + lacking * random.nextGaussian();
      }
      stepwise.best(drawn, best.places().size()).stream().findFirst().ifPresent(winners::add);
    }
  }

  /** Of the draws that chose the place. */
  double share(int place) {
    return winners.stream().filter(each -> each.members().contains(place)).count() / (double) DRAWS;
  }

  /** For one of the hypothesis's places. */
  Damage damage(int index) {
    int place = best.places().get(index);
    double loss = Hypothesis.loss(best.compliances().getEntry(index));
    double[] losses = new double[DRAWS];
    for (int draw = 0; draw < winners.size(); draw++) {
      losses[draw] = Locator.loss(winners.get(draw), standIn(winners.get(draw), place));
    }
    double below = Math.max(0, loss - StatUtils.percentile(losses, TAIL_PERCENT));
    double above = Math.max(0, StatUtils.percentile(losses, 100 - TAIL_PERCENT) - loss);
    return new Damage(
        place,
        loss,
        Math.max(0, loss - Math.hypot(below, SCALE_ERROR * loss)),
        Math.min(1, loss + Math.hypot(above, SCALE_ERROR * loss)),
        share(place));
  }

  /** The place itself if the draw chose it, and otherwise the nearest that it chose instead. */
  private int standIn(Choice winner, int place) {
    return winner.members().stream()
        .filter(member -> member == place || !best.places().contains(member))
        .min(Comparator.comparingInt(member -> Math.abs(member - place)))
        .orElseThrow();
  }
}
