package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.BladeBeam;
import io.windhover.mechanics.rotor.BladeBeam.Direction;
import io.windhover.mechanics.rotor.BladeMode;
import io.windhover.mechanics.rotor.RotorDesign;
import java.util.List;

/** What the monitor expects of a healthy rotor: its blades' shapes, and the air's steady forces. */
record RotorModel(
    RotorDesign design, List<BladeMode> flap, List<BladeMode> edge, Aerodynamics aerodynamics) {

  static RotorModel of(RotorDesign design) {
    List<BladeMode> flap = BladeBeam.of(design, Direction.FLAP).modes(2);
    return new RotorModel(
        design,
        flap,
        BladeBeam.of(design, Direction.EDGE).modes(2),
        new Aerodynamics(design, flap.get(0)));
  }

  List<BladeMode> modes(Direction direction) {
    return direction == Direction.FLAP ? flap : edge;
  }

  /** The weight of the inner slope, beside the outer one, in the mean slope between two spans. */
  double innerShare(Direction direction, double inner, double outer) {
    BladeMode mode = modes(direction).get(0);
    double mean = (mode.deflection(outer) - mode.deflection(inner)) / (outer - inner);
    double bend = mode.slope(outer) - mode.slope(inner);
    return (mode.slope(outer) - mean) / bend;
  }
}
