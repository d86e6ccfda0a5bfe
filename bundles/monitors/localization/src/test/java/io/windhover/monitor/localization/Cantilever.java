package io.windhover.monitor.localization;

import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Tower;
import io.windhover.testkit.Turbines;
import java.util.List;
import java.util.Map;

/** A steel rod of 1 m in 40 segments, with ten sensors and the modes of a bar 10 mm thick. */
final class Cantilever {

  static final Turbine TURBINE = describe();

  private Cantilever() {}

  /** Its five lowest modes, with factors on the stiffness of segments. */
  static Plant with(Map<String, Double> factors) {
    List<BendingMode> modes = BeamModel.of(Tower.of(TURBINE).orElseThrow(), 80).modes(5, factors);
    List<Channel> sensors = TURBINE.measurements().get(0).channels();
    return new Plant(
        sensors.stream().map(Channel::name).toList(),
        modes.stream().mapToDouble(BendingMode::frequency).toArray(),
        modes.stream()
            .map(
                mode ->
                    sensors.stream()
                        .mapToDouble(each -> mode.displacement(each.height().orElseThrow()))
                        .toArray())
            .toArray(double[][]::new));
  }

  private static Turbine describe() {
    StringBuilder yaml = new StringBuilder("structure:\n  segments:\n");
    yaml.append("    - {length: 0.025, diameter: 0.01154, wall: 0.00577}\n".repeat(40));
    yaml.append("measurements:\n  tower:\n    channels:\n");
    for (int sensor = 1; sensor <= 10; sensor++) {
      yaml.append("      - {name: s" + sensor + ", height: " + sensor / 10.0 + "}\n");
    }
    return Turbines.of(yaml.toString());
  }
}
