package io.windhover.monitor.drivetrain;

/**
 * One number that describes a channel's vibration.
 *
 * @param name the end of its tag's name
 * @param words for a sentence
 * @param value an amplitude or a ratio; NaN if the recording cannot tell
 */
record Descriptor(String name, String words, Kind kind, String unit, double value) {

  /** How a descriptor behaves on a healthy machine. */
  enum Kind {
    /** Grows with the load. */
    LEVEL,
    /** Does not depend on the scale. */
    RATIO,
    /** The amplitude of a line, which jumps as the speed carries it over resonances. */
    TONE,
    /** The form of the whole spectrum. */
    SHAPE
  }

  /** Kurtosis counts as an amplitude does, so that all descriptors share one scale. */
  double decibels() {
    return 20 * Math.log10(value);
  }
}
