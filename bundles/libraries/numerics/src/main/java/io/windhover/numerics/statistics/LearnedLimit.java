package io.windhover.numerics.statistics;

import java.util.Arrays;

/**
 * An upper limit for an indicator, from its healthy values. The tail is never taken to be lighter
 * than Gumbel's: a few weeks of values cannot prove that there is a bound.
 *
 * @param cautious whether there were too few values to judge the tail, so the limit was set higher
 */
public record LearnedLimit(double value, boolean cautious) {

  private static final int ENOUGH_FOR_A_SHAPE = 30;
  private static final double HEAVIEST_SHAPE = 0.3;

  /** A cautious limit aims at this share of the exceedances that were asked for. */
  private static final double CAUTION = 0.2;

  private static final int BLOCK = 20;
  private static final int ENOUGH_BLOCKS = 10;

  /**
   * Fits an extreme value distribution to the values, or to their block maxima if there are many.
   *
   * @param healthy three or more, in order of time, from data that the indicator was not fitted to
   * @param exceedance the share of healthy values that may lie above the limit
   */
  public static LearnedLimit of(double[] healthy, double exceedance) {
    if (healthy.length < ENOUGH_FOR_A_SHAPE) {
      return new LearnedLimit(
          ExtremeValue.fit(healthy, 0, 0).quantile(1 - CAUTION * exceedance), true);
    }
    int block = healthy.length >= ENOUGH_BLOCKS * BLOCK ? BLOCK : 1;
    double[] maxima = new double[healthy.length / block];
    Arrays.setAll(
        maxima, at -> Arrays.stream(healthy, at * block, (at + 1) * block).max().orElseThrow());
    return new LearnedLimit(
        ExtremeValue.fit(maxima, 0, HEAVIEST_SHAPE).quantile(Math.pow(1 - exceedance, block)),
        false);
  }
}
