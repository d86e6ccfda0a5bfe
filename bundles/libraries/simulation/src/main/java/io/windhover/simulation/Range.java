package io.windhover.simulation;

import io.windhover.api.settings.Settings;

/** The values that a condition may take; both ends may be the same. */
record Range(double low, double high) {

  /** Reads a pair, or one number for a constant, which must lie within {@code limits}. */
  static Range read(Settings value, Range fallback, Range limits) {
    if (!value.isPresent()) {
      return fallback;
    }
    double[] ends =
        value.list().stream().mapToDouble(end -> end.number(limits.low, limits.high)).toArray();
    if (ends.length < 1 || ends.length > 2 || ends[0] > ends[ends.length - 1]) {
      throw value.error("must be one number, or a pair [lowest, highest]");
    }
    return new Range(ends[0], ends[ends.length - 1]);
  }

  double width() {
    return high - low;
  }

  /** The value at a share of the way from low to high. */
  double at(double share) {
    return low + share * width();
  }
}
