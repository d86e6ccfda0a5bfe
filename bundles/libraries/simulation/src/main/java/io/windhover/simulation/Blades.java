package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.simulation.rotor.BuiltBlade;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The simulated rotor.
 *
 * @param build draws the tolerances of blades and sensors, which no seed changes
 * @param misalignment the deviation of each inertial unit's mounting, in radians
 * @param shakesTower whether the tower's sensors show the rotor's modes
 */
record Blades(
    Turbine turbine, RotorDesign design, Seed build, double misalignment, boolean shakesTower)
    implements Subject {

  static Blades of(Turbine turbine) {
    Settings section = turbine.settings().get(Simulation.SECTION).get("rotor");
    return new Blades(
        turbine,
        RotorDesign.of(turbine),
        new Seed(section.get("build").or(1).integer(0, Integer.MAX_VALUE)),
        Math.toRadians(section.get("misalignment").or(0.05).number(0, 5)),
        section.get("shakesTower").or(false).flag());
  }

  /** A measurement that lists no channels is left out, as WAV files could not name them. */
  @Override
  public Optional<Source> source(Measurement measurement, Schedule schedule) {
    if (measurement.kind() != Measurement.Kind.BLADES || measurement.channels().isEmpty()) {
      return Optional.empty();
    }
    Settings seconds =
        turbine
            .settings()
            .get(Simulation.SECTION)
            .get("measurements")
            .get(measurement.name())
            .get("seconds");
    return Optional.of(
        new BladeSource(
            measurement,
            this,
            Schedule.length(seconds.or(schedule.seconds()), schedule.interval())));
  }

  @Override
  public Optional<Fault> readFault(Settings item) {
    return item.get("blade").isPresent()
        ? Optional.of(BladeFault.read(item, design))
        : Optional.empty();
  }

  @Override
  public Optional<Fault> parseFault(String spec) {
    return BladeFault.isMeant(spec)
        ? Optional.of(BladeFault.parse(spec, design))
        : Optional.empty();
  }

  @Override
  public Map<String, Double> truth(Scene scene) {
    Map<String, Double> truth = new LinkedHashMap<>();
    BladeFault.among(scene.faults())
        .forEach(fault -> truth.merge(fault.label(), fault.reached(scene.index()), Double::sum));
    return truth;
  }

  /**
   * The source with the rotor's modes, if it is to show them; {@code top} is the tower's height.
   */
  Source shaking(Source source, double top) {
    boolean tower = source.measurement().kind() == Measurement.Kind.STRUCTURE;
    return shakesTower && tower ? new ShakenTower(source, this, top) : source;
  }

  /** The three blades as they are during a recording. */
  List<BuiltBlade> during(Scene scene) {
    return IntStream.rangeClosed(1, RotorDesign.BLADES)
        .mapToObj(
            blade ->
                BuiltBlade.of(
                    design,
                    BladeFault.condition(blade, scene, design),
                    scene.point().temperature(),
                    build.split(blade).random()))
        .toList();
  }
}
