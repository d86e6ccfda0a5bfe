package io.windhover.monitor.ultrasonic;

import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;

/** The monitor on a simulated plate, at temperatures and with faults of the test's choosing. */
final class Bench {

  /** Two paths and the admittance. */
  static final String FULL =
      ", channels: [{name: drive, unit: V}, {name: a, unit: V}, {name: b, unit: V},"
          + " {name: own, unit: mA}]";

  final MonitorRig rig;

  private final String yaml;
  private final boolean thermometer;
  private int index;

  /** {@code keys} go on the measurement's own. Without channels, its path is {@code plate}. */
  Bench(String keys, int learning, boolean thermometer) {
    this.thermometer = thermometer;
    yaml =
        "learning: {recordings: %d}\nmeasurements: {plate: {kind: ultrasonic%s}}\n"
            .formatted(learning, keys);
    rig = new MonitorRig(new UltrasonicMonitor(), turbine());
  }

  /** One that has learned from so many recordings, spread evenly over those temperatures. */
  static Bench learned(String keys, int learning, double from, double to, boolean thermometer) {
    return new Bench(keys, learning, thermometer).learn(learning, from, to);
  }

  Turbine turbine() {
    return Turbines.of(yaml);
  }

  Bench learn(int count, double from, double to) {
    for (int step = 0; step < count; step++) {
      assess(from + (to - from) * (step * 0.618 % 1));
    }
    return this;
  }

  Recording record(double celsius, String... faults) {
    Simulation simulation =
        Simulation.of(Turbines.of(yaml + "simulator: {weather: {temperature: " + celsius + "}}"));
    for (String fault : faults) {
      simulation = simulation.withFault(fault);
    }
    Recording recording = simulation.recordings(index++).get(0);
    return thermometer ? recording : recording.withConditions(Conditions.NONE);
  }

  Result assess(double celsius, String... faults) {
    return rig.assess(record(celsius, faults));
  }

  double index(String path) {
    return rig.number("Ultrasonic." + path + ".Index");
  }

  Status status(String path) {
    return rig.status("Ultrasonic." + path + ".Status");
  }

  String reason(String path) {
    return rig.text("Ultrasonic." + path + ".Reason");
  }
}
