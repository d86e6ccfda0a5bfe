package io.windhover.numerics.linear;

import java.util.Arrays;

/**
 * Householder's I - v v', which acts on as many leading places as v has.
 *
 * @param vector v, of length √2; or all zero, for a reflection that changes nothing
 * @param image all that is left of the values that it was made for, in the last of their places
 */
record Reflection(double[] vector, double image) {

  /** The one that gathers the first {@code count} values into the last of them. */
  static Reflection gathering(double[] values, int count) {
    double[] vector = Arrays.copyOf(values, count);
    double last = vector[count - 1];
    double others = Vectors.dot(vector, vector, 0, count - 1);
    if (others < Double.MIN_NORMAL) {
      return new Reflection(new double[count], last);
    }
    double image = -Math.copySign(Math.sqrt(others + last * last), last);
    vector[count - 1] -= image;
    Vectors.scale(vector, 1 / Math.sqrt(image * (image - last)));
    return new Reflection(vector, image);
  }

  /** In place. */
  void apply(double[] values) {
    Vectors.addTo(values, -Vectors.dot(vector, values), vector, 0, vector.length);
  }
}
