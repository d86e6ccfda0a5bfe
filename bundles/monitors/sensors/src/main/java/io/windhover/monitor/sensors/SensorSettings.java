package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Persistence;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;

/**
 * What {@code turbine.yaml} says about the diagnosis of one measurement's sensors.
 *
 * @param planned how many recordings learning covers
 * @param tolerance the factor on every learned limit
 */
record SensorSettings(int planned, Persistence persistence, double tolerance) {

  static SensorSettings read(Turbine turbine, Measurement measurement) {
    Settings section = measurement.settings().get("sensors");
    return new SensorSettings(
        turbine.learningRecordings(),
        new Persistence(6, 3, 6).configuredBy(section.get("persistence")),
        section.get("tolerance").or(1).number(0.5, 1e6));
  }
}
