package io.windhover.monitor.sensors;

import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/**
 * The slow part of one channel in one recording, in its SI unit.
 *
 * @param wander the RMS of a parabola fitted to it, about the mean
 * @param rms of the rest, which is the vibration
 */
record Trend(double mean, double wander, double rms) {

  /** Takes the parabola out of three or more samples. */
  static Trend removeFrom(double[] samples) {
    int count = samples.length;
    double middle = (count - 1) / 2.0;
    double spread = ((double) count * count - 1) / 12;
    double mean = remove(samples, at -> 1) / Math.sqrt(count);
    double slope = remove(samples, at -> at - middle);
    double bend = remove(samples, at -> (at - middle) * (at - middle) - spread);
    return new Trend(
        mean,
        Math.hypot(slope, bend) / Math.sqrt(count),
        Math.sqrt(StatUtils.sumSq(samples) / count));
  }

  /** Returns the component along that shape, as scaled to a length of one. */
  private static double remove(double[] samples, IntToDoubleFunction function) {
    double[] shape = new double[samples.length];
    Arrays.setAll(shape, function);
    double length = Math.sqrt(StatUtils.sumSq(shape));
    double component = Vectors.dot(samples, shape);
    Vectors.addTo(samples, -component / length / length, shape);
    return component / length;
  }
}
