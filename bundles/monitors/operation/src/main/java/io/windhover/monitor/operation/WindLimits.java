package io.windhover.monitor.operation;

import io.windhover.api.settings.Settings;

/** The mean winds, in m/s, between which the turbine is expected to produce. */
record WindLimits(double cutIn, double cutOut) {

  static WindLimits read(Settings section) {
    double cutIn = section.get("cutIn").or(4).number(0, 15);
    return new WindLimits(cutIn, section.get("cutOut").or(25).number(cutIn + 1, 50));
  }

  boolean include(double wind) {
    return wind > cutIn && wind < cutOut;
  }
}
