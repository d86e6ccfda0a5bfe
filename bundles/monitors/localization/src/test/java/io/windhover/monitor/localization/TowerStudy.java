package io.windhover.monitor.localization;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.Turbines;
import java.nio.file.Path;
import java.util.List;

/**
 * The demo's tower and sensors in free weather. What stands there has a finer mesh than the model,
 * a modulus 2 % lower and a foundation 10 % softer.
 */
record TowerStudy(Turbine turbine, Simulation simulation) {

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

  /** The demo's description, with the default learning phase. */
  static String described() {
    Path demo = Path.of(System.getProperty("windhover.root"), "config/demo/turbine.yaml");
    return TurbineFile.textWithout(demo, "simulator").replace("recordings: 100", "recordings: 600");
  }

  static TowerStudy of(int seed) {
    Turbine turbine =
        Turbines.of(
            described()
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
