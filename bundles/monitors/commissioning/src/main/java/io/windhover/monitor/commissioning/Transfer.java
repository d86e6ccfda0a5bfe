package io.windhover.monitor.commissioning;

import static io.windhover.numerics.linear.Vectors.dot;

import org.hipparchus.complex.Complex;

/**
 * How a sensor follows the northward and eastward motion of another level, by least squares on
 * their spectra. The factors are complex, so a filter's phase lag does not pass for an angle.
 *
 * @param direction the compass direction that the sensor responds to, in radians
 * @param coherence the share of its motion that is explained
 * @param roundness of the other level's motion: 0 along one line, 1 alike in all directions
 */
record Transfer(double direction, double coherence, double roundness) {

  /** Each spectrum has the real and imaginary part of each line in turn. */
  static Transfer of(double[] north, double[] east, double[] sensor) {
    double northward = dot(north, north);
    double eastward = dot(east, east);
    Complex across = cross(north, east);
    Complex withNorth = cross(north, sensor);
    Complex withEast = cross(east, sensor);
    double determinant = northward * eastward - Math.pow(across.norm(), 2);
    Complex fromNorth =
        withNorth.multiply(eastward).subtract(across.multiply(withEast)).divide(determinant);
    Complex fromEast =
        withEast
            .multiply(northward)
            .subtract(across.conjugate().multiply(withNorth))
            .divide(determinant);
    Complex explained =
        fromNorth.multiply(withNorth.conjugate()).add(fromEast.multiply(withEast.conjugate()));
    return new Transfer(
        Math.atan2(fromEast.getReal(), fromNorth.getReal()),
        explained.getReal() / dot(sensor, sensor),
        4 * determinant / Math.pow(northward + eastward, 2));
  }

  /** The sum of the one's conjugate times the other. */
  private static Complex cross(double[] one, double[] other) {
    double imaginary = 0;
    for (int at = 0; at < one.length; at += 2) {
      imaginary += one[at] * other[at + 1] - one[at + 1] * other[at];
    }
    return new Complex(dot(one, other), imaginary);
  }
}
