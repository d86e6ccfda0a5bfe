package io.windhover.monitor.loads;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;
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
    Arrays.setAll(along, at -> cosine * north[at] + sine * east[at]);
    return along;
  }

  /** The greatest size in any of those directions. */
  double peak(double[] azimuths) {
    double peak = 0;
    for (double azimuth : azimuths) {
      for (double value : along(azimuth)) {
        peak = Math.max(peak, Math.abs(value));
      }
    }
    return peak;
  }

  /** The greatest RMS in any of those directions. */
  double rms(double[] azimuths) {
    return DoubleStream.of(azimuths)
        .map(azimuth -> Math.sqrt(StatUtils.sumSq(along(azimuth)) / north.length))
        .max()
        .orElseThrow();
  }

  Planar times(double factor) {
    return new Planar(MathArrays.scale(factor, north), MathArrays.scale(factor, east));
  }
}
