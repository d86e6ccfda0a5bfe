package io.windhover.numerics.statistics;

import java.util.List;

/** Plain arithmetic on arrays of one length. */
public final class Vectors {

  private Vectors() {}

  public static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[at];
    }
    return sum;
  }

  /** Adds a multiple of the term to the sum, in place. */
  public static void addTo(double[] sum, double factor, double[] term) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * term[at];
    }
  }

  /** Of one or more. */
  public static double[] mean(List<double[]> vectors) {
    double[] mean = new double[vectors.get(0).length];
    vectors.forEach(vector -> addTo(mean, 1.0 / vectors.size(), vector));
    return mean;
  }
}
