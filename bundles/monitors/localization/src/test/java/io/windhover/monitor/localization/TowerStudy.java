package io.windhover.monitor.localization;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.Turbines;
import java.util.List;

/**
 * A 5 MW tower with eight sensors, in free weather. What stands there has a finer mesh than the
 * model, a modulus 2 % lower and a foundation 10 % softer.
 */
record TowerStudy(Turbine turbine, Simulation simulation) {

  static final String DESCRIBED =
      """
      measurements:
        tower:
          kind: structure
          rate: 25
          channels:
            - {name: n87, unit: m/s2, height: 87, azimuth: 0}
            - {name: e87, unit: m/s2, height: 87, azimuth: 90}
            - {name: n66, unit: m/s2, height: 66, azimuth: 0}
            - {name: e66, unit: m/s2, height: 66, azimuth: 90}
            - {name: n44, unit: m/s2, height: 44, azimuth: 0}
            - {name: e44, unit: m/s2, height: 44, azimuth: 90}
            - {name: n22, unit: m/s2, height: 22, azimuth: 0}
            - {name: e22, unit: m/s2, height: 22, azimuth: 90}
      structure:
        segments:
          - {name: S1, length: 8.76, diameter: [6.000, 5.787], wall: [0.0351, 0.0341], density: 8500}
          - {name: S2, length: 8.76, diameter: [5.787, 5.574], wall: [0.0341, 0.0330], density: 8500}
          - {name: S3, length: 8.76, diameter: [5.574, 5.361], wall: [0.0330, 0.0320], density: 8500}
          - {name: S4, length: 8.76, diameter: [5.361, 5.148], wall: [0.0320, 0.0309], density: 8500}
          - {name: S5, length: 8.76, diameter: [5.148, 4.935], wall: [0.0309, 0.0299], density: 8500}
          - {name: S6, length: 8.76, diameter: [4.935, 4.722], wall: [0.0299, 0.0289], density: 8500}
          - {name: S7, length: 8.76, diameter: [4.722, 4.509], wall: [0.0289, 0.0278], density: 8500}
          - {name: S8, length: 8.76, diameter: [4.509, 4.296], wall: [0.0278, 0.0268], density: 8500}
          - {name: S9, length: 8.76, diameter: [4.296, 4.083], wall: [0.0268, 0.0257], density: 8500}
          - {name: S10, length: 8.76, diameter: [4.083, 3.870], wall: [0.0257, 0.0247], density: 8500}
        top: {mass: 350000, inertia: 2.4e7}
        foundation: {rotationalStiffness: 1.5e11}
      """;

  /** What the monitors are denied. */
  enum Handicap {
    NONE,
    NO_CONDITIONS,
    SENSOR_OUT
  }

  /**
   * Damage that sets in at once.
   *
   * @param losses such as {@code S3:10}, the greater first
   * @param start the index of its first recording, which decides the season
   */
  record Case(List<String> losses, int start, Handicap handicap) {}

  static TowerStudy of(int seed) {
    Turbine turbine =
        Turbines.of(
            DESCRIBED
                + """
                simulator:
                  seed: %d
                  tower: {elements: 60, modulusFactor: 0.98, foundationFactor: 0.9}
                """
                    .formatted(seed));
    return new TowerStudy(turbine, Simulation.of(turbine));
  }

  Upstream learn(int count) {
    return Upstream.FRESH.through(turbine, count, index -> simulation.recordings(index).get(0));
  }

  Upstream damage(Upstream learned, Case damage, int count) {
    Simulation faulty = simulation;
    for (String loss : damage.losses) {
      faulty = faulty.withFault(loss + "@" + (damage.start + 1));
    }
    Simulation damaged = faulty;
    return learned.through(
        turbine,
        count,
        index -> handicapped(damaged.recordings(damage.start + index).get(0), damage.handicap));
  }

  private static Recording handicapped(Recording whole, Handicap handicap) {
    return new Recording(
        whole.measurement(),
        whole.source(),
        whole.time(),
        whole.rate(),
        whole.signals().stream()
            .filter(signal -> handicap != Handicap.SENSOR_OUT || !signal.name().equals("n44"))
            .toList(),
        handicap == Handicap.NO_CONDITIONS ? Conditions.NONE : whole.conditions());
  }
}
