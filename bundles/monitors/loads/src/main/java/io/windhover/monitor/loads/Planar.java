package io.windhover.monitor.loads;

import io.windhover.numerics.linear.Vectors;
import java.util.stream.DoubleStream;
import org.hipparchus.util.MathArrays;

/**
 * A history that varies around the tower like a cosine, by its values to the north and the east.
 */
record Planar(double[] north, double[] east) {

  /** The history in that compass direction. */
  double[] along(double azimuth) {
    double cosine = Math.cos(Math.toRadians(azimuth));
    double sine = Math.sin(Math.toRadians(azimuth));
    double[] along = new double[north.length];
    for (int at = 0; at < along.length; at++) {
      along[at] = cosine * north[at] + sine * east[at];
    }
    return along;
  }

  /** The greatest size in any of those directions. */
  double peak(double[] azimuths) {
    double[] cosines = DoubleStream.of(azimuths).map(Math::toRadians).map(Math::cos).toArray();
    double[] sines = DoubleStream.of(azimuths).map(Math::toRadians).map(Math::sin).toArray();
    double peak = 0;
    for (int at = 0; at < north.length; at++) {
      // No direction shows more than the whole.
      if (north[at] * north[at] + east[at] * east[at] > peak * peak) {
        for (int way = 0; way < azimuths.length; way++) {
          peak = Math.max(peak, Math.abs(cosines[way] * north[at] + sines[way] * east[at]));
        }
      }
    }
    return peak;
  }

  /** The greatest RMS in any of those directions. */
  double rms(double[] azimuths) {
    double northern = Vectors.dot(north, north);
    double eastern = Vectors.dot(east, east);
    double shared = Vectors.dot(north, east);
    double greatest = 0;
    for (double azimuth : azimuths) {
      double cosine = Math.cos(Math.toRadians(azimuth));
      double sine = Math.sin(Math.toRadians(azimuth));
      greatest =
          Math.max(
              greatest,
              cosine * cosine * northern + 2 * cosine * sine * shared + sine * sine * eastern);
    }
    return Math.sqrt(greatest / north.length);
  }

  Planar times(double factor) {
    return new Planar(MathArrays.scale(factor, north), MathArrays.scale(factor, east));
  }
}
