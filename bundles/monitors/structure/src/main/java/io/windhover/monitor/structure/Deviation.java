package io.windhover.monitor.structure;

import io.windhover.numerics.linear.Vectors;
import java.time.Instant;

/**
 * How one recording departs from the healthy structure in the same conditions.
 *
 * @param weighed the offset times the inverse of the healthy covariance
 * @param spread how many times the usual scatter a healthy recording may have in its conditions
 */
record Deviation(Instant time, Expectation.Offset offset, double[] weighed, double spread) {

  /** The Mahalanobis distance, over the spread. */
  double distance() {
    return Math.sqrt(Math.max(0, Vectors.dot(offset.values(), weighed))) / spread;
  }
}
