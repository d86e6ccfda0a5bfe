package io.windhover.monitor.sensors;

import io.windhover.api.internal.Flaw;

/** What can be wrong with a sensor. The position is its number on the wire, so only ever append. */
enum Fault {
  NONE(""),
  DEAD("Check its supply, cable and connectors, and else replace it."),
  NOISE("Check the cable's shield, earthing and connectors, and else replace it."),
  DRIFT("Look for moisture in sensor and connectors, and check its supply."),
  BIAS("Check its supply and whether it has tilted on its mount."),
  GAIN("Check the input's range and the sensor's calibration."),
  POLARITY("Swap its signal wires or turn it round."),
  STUCK("Check the recorder's input and the connectors."),
  CLIPPED("Check the input's range and the sensor's supply."),
  SWAPPED("Swap the two cables back, or the channels' sources in turbine.yaml."),
  SPIKES("Look for a loose contact, or something that knocks against it."),
  GAPS("Check the recorder and its link to the sensor."),
  MOUNTING("Check whether it has come loose, or was turned or moved.");

  private final String advice;

  Fault(String advice) {
    this.advice = advice;
  }

  static Fault of(Flaw.Kind kind) {
    return switch (kind) {
      case FLAT -> DEAD;
      case STUCK -> STUCK;
      case CLIPPED -> CLIPPED;
      case GAPS -> GAPS;
      case SPIKES -> SPIKES;
    };
  }

  /** What a technician should do. */
  String advice() {
    return advice;
  }

  /** Whether it shows only in a comparison with other channels that vibrate. */
  boolean isRelative() {
    return this == GAIN || this == POLARITY || this == SWAPPED || this == MOUNTING;
  }
}
