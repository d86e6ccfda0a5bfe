package io.windhover.monitor.nodes;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * What a mode's profile says about each place, with no model. The foot counts as a point at rest,
 * so there is a value for each sensor but the highest.
 */
enum ShapeIndex {
  /** The second difference at the sensor, after Pandey, Biswas and Samman. */
  CURVATURE("Curvature", "curvature"),

  /** The sensor's share of the squared curvature, after Stubbs and Kim. Damage raises it. */
  STRAIN_ENERGY("StrainEnergy", "strain energy"),

  /**
   * From the sensor to the one above, as an angle so that a node of the mode does no harm. It is
   * taken at the mode alone, since elsewhere it depends on where the wind pushes.
   */
  TRANSMISSIBILITY("Transmissibility", "transmissibility");

  private final String key;
  private final String words;

  ShapeIndex(String key, String words) {
    this.key = key;
    this.words = words;
  }

  /** Its name in tags and state. */
  String key() {
    return key;
  }

  String words() {
    return words;
  }

  double[] of(double[] profile, double[] heights) {
    double[] values = new double[heights.length - 1];
    Arrays.setAll(
        values,
        at ->
            switch (this) {
              case CURVATURE -> curvature(profile, heights, at);
              case STRAIN_ENERGY ->
                  Math.pow(curvature(profile, heights, at), 2)
                      * (heights[at + 1] - below(heights, at));
              case TRANSMISSIBILITY -> Math.atan2(profile[at + 1], profile[at]);
            });
    double total = this == STRAIN_ENERGY ? StatUtils.sum(values) : 1;
    return Arrays.stream(values).map(value -> total > 0 ? value / total : 0).toArray();
  }

  /** From a healthy value to a present one. */
  double difference(double healthy, double now) {
    return this == TRANSMISSIBILITY ? Math.IEEEremainder(now - healthy, Math.PI) : now - healthy;
  }

  /** As much of a difference as speaks of damage. */
  double evidence(double difference) {
    return this == STRAIN_ENERGY ? Math.max(0, difference) : Math.abs(difference);
  }

  private static double curvature(double[] profile, double[] heights, int at) {
    double lower = (profile[at] - below(profile, at)) / (heights[at] - below(heights, at));
    double upper = (profile[at + 1] - profile[at]) / (heights[at + 1] - heights[at]);
    return 2 * (upper - lower) / (heights[at + 1] - below(heights, at));
  }

  private static double below(double[] values, int at) {
    return at == 0 ? 0 : values[at - 1];
  }
}
