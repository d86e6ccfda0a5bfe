package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Segment;
import io.windhover.mechanics.Taper;
import io.windhover.mechanics.Tower;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The tower that really stands there, which may differ from its description. */
final class SimulatedTower {

  /** Modes per plane that move the sensors. The eighth lies near 60 Hz on a 5 MW tower. */
  private static final int MODES = 8;

  /** Of the turbine that the loads are sized for, with rotor and nacelle, in kg. */
  private static final double REFERENCE_MASS = 700e3;

  /** Rotor and nacelle are not round: sideways they act a little softer, and are harder to tilt. */
  private static final double SIDEWAYS_STIFFNESS = 0.98;

  private static final double SIDEWAYS_INERTIA = 1.2;

  /** The air damps sideways motion by this share of what it does fore-aft. */
  private static final double SIDEWAYS_AIR = 0.04;

  /** The lever of the air's damping on a nodding rotor, as a share of the tower's height. */
  private static final double NODDING_LEVER = 0.12;

  /** A mode with its damping as a share of critical. */
  record DampedMode(BendingMode shape, double damping) {}

  private final Tower description;
  private final BeamModel foreAft;
  private final BeamModel sideSide;
  private final double modulusFactor;
  private final double foundationFactor;
  private final double modulusPerKelvin;
  private final double structuralDamping;

  SimulatedTower(Tower description, Settings deviations) {
    this.description = description;
    int elements = deviations.get("elements").or(30).integer(10, 200);
    foreAft = BeamModel.of(description, elements);
    sideSide =
        BeamModel.of(
            new Tower(
                description.segments(),
                description.topMass(),
                description.topInertia() * SIDEWAYS_INERTIA,
                description.foundationStiffness()),
            elements);
    modulusFactor = deviations.get("modulusFactor").or(1).number(0.5, 2);
    foundationFactor = deviations.get("foundationFactor").or(1).number(0.1, 10);
    modulusPerKelvin = deviations.get("modulusPerKelvin").or(-6.6e-4).number(-0.01, 0.01);
    structuralDamping = deviations.get("damping").or(1).number(0.1, 20) / 100;
  }

  /** The tower of the NREL 5 MW reference turbine in ten segments, on a foundation spring. */
  static Tower reference() {
    Taper diameter = new Taper(6, 3.87);
    Taper wall = new Taper(0.0351, 0.0247);
    List<Segment> segments = new ArrayList<>();
    for (int number = 1; number <= 10; number++) {
      double lower = (number - 1) / 10.0;
      double upper = number / 10.0;
      segments.add(
          new Segment(
              "S" + number,
              8.76,
              new Taper(diameter.at(lower), diameter.at(upper)),
              new Taper(wall.at(lower), wall.at(upper)),
              210e9,
              8500));
    }
    return new Tower(segments, 350e3, 2.4e7, OptionalDouble.of(1.5e11));
  }

  Tower description() {
    return description;
  }

  /** Loads grow with the turbine's mass, so that a tower of any size shakes about as much. */
  double loadScale() {
    return (description.mass() + description.topMass()) / REFERENCE_MASS;
  }

  /** The true modulus over the described one. */
  double modulus(Scene scene) {
    return modulusFactor * (1 + modulusPerKelvin * (scene.point().temperature() - 20));
  }

  List<DampedMode> modes(Plane plane, Scene scene) {
    boolean sideways = plane == Plane.SIDE_SIDE;
    double modulus = modulus(scene);
    Map<String, Double> remaining = StiffnessLoss.remaining(scene.faults(), scene.index());
    Map<String, Double> factors = new HashMap<>();
    for (String place : description.places()) {
      double healthy = place.equals(Tower.FOUNDATION) ? foundationFactor : modulus;
      factors.put(
          place,
          healthy * remaining.getOrDefault(place, 1.0) * (sideways ? SIDEWAYS_STIFFNESS : 1));
    }
    double dashpot = loadScale() * scene.point().thrustSlope() * (sideways ? SIDEWAYS_AIR : 1);
    return (sideways ? sideSide : foreAft)
        .modes(MODES, factors).stream()
            .map(mode -> new DampedMode(mode, structuralDamping + airDamping(mode, dashpot)))
            .toList();
  }

  private double airDamping(BendingMode mode, double dashpot) {
    double top = description.height();
    double sway = mode.displacement(top);
    double nod = mode.slope(top) * NODDING_LEVER * top;
    return dashpot * (sway * sway + nod * nod) / (4 * Math.PI * mode.frequency());
  }
}
