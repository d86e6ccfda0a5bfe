package io.windhover.numerics.linear;

import java.util.List;

/** Plain arithmetic on arrays. A range runs from {@code from} up to but without {@code to}. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] one, double[] other) {
    return dot(one, other, 0, one.length);
  }

  public static double dot(double[] one, double[] other, int from, int to) {
    // Four sums, so that no addition waits for the one before.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int at = from;
    for (; at + 3 < to; at += 4) {
      first += one[at] * other[at];
      second += one[at + 1] * other[at + 1];
      third += one[at + 2] * other[at + 2];
      fourth += one[at + 3] * other[at + 3];
    }
    for (; at < to; at++) {
      first += one[at] * other[at];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of the term to the sum, in place. */
  public static void addTo(double[] sum, double factor, double[] term) {
    addTo(sum, factor, term, 0, sum.length);
  }

  /** Likewise, within a range. */
  public static void addTo(double[] sum, double factor, double[] term, int from, int to) {
    for (int at = from; at < to; at++) {
      sum[at] += factor * term[at];
    }
  }

  /** Within a range, adds a multiple of each of the first terms: as many as there are factors. */
  public static void addTo(double[] sum, double[] factors, double[][] terms, int from, int to) {
    int index = 0;
    // Four at a time, so that the sum is read and written less often.
    for (; index + 3 < factors.length; index += 4) {
      double a = factors[index];
      double b = factors[index + 1];
      double c = factors[index + 2];
      double d = factors[index + 3];
      double[] w = terms[index];
      double[] x = terms[index + 1];
      double[] y = terms[index + 2];
      double[] z = terms[index + 3];
      for (int at = from; at < to; at++) {
        sum[at] = sum[at] + a * w[at] + b * x[at] + c * y[at] + d * z[at];
      }
    }
    for (; index < factors.length; index++) {
      addTo(sum, factors[index], terms[index], from, to);
    }
  }

  /** The sum of one or more terms, each times its factor. */
  public static double[] combination(double[] factors, double[][] terms) {
    double[] sum = new double[terms[0].length];
    addTo(sum, factors, terms, 0, sum.length);
    return sum;
  }

  /** In place. */
  public static void scale(double[] values, double factor) {
    for (int at = 0; at < values.length; at++) {
      values[at] *= factor;
    }
  }

  /** Of one or more values. */
  public static double mean(double[] values) {
    // Summing offsets from the first keeps the digits of a small motion on a large zero.
    double first = values[0];
    double sum = 0;
    for (double value : values) {
      sum += value - first;
    }
    return first + sum / values.length;
  }

  /** Of one or more vectors. */
  public static double[] mean(List<double[]> vectors) {
    double[] mean = new double[vectors.get(0).length];
    vectors.forEach(vector -> addTo(mean, 1.0 / vectors.size(), vector));
    return mean;
  }

  /** A copy without its mean. */
  public static double[] centred(double[] values) {
    double mean = mean(values);
    double[] centred = new double[values.length];
    for (int at = 0; at < values.length; at++) {
      centred[at] = values[at] - mean;
    }
    return centred;
  }
}
