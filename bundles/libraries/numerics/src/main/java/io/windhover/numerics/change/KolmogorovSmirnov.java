package io.windhover.numerics.change;

import java.util.Arrays;

/**
 * The one-sided two-sample Kolmogorov-Smirnov test, on ranks. Values that each have a reference of
 * their own, such as that of their class of conditions, can so be tested together.
 */
public final class KolmogorovSmirnov {

  private KolmogorovSmirnov() {}

  /** The share of a reference that lies below the value. */
  public static double rank(double value, double[] reference) {
    return (double) Arrays.stream(reference).filter(each -> each < value).count()
        / reference.length;
  }

  /** From 0 to 1: how far the values' distribution lies towards higher ones than the reference. */
  public static double excess(double[] ranks) {
    double[] sorted = Arrays.stream(ranks).sorted().toArray();
    double greatest = 0;
    for (int below = 0; below < sorted.length; below++) {
      greatest = Math.max(greatest, sorted[below] - (double) below / sorted.length);
    }
    return greatest;
  }

  /**
   * The excess that chance passes with at most about that probability, by Smirnov's limit.
   *
   * @param values how many of them are independent
   * @param references likewise
   */
  public static double limit(double probability, double values, double references) {
    return Math.sqrt(-Math.log(probability) / 2 * (1 / values + 1 / references));
  }
}
