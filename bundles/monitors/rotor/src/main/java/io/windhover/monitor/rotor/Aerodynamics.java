package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.BladeElement;
import io.windhover.mechanics.rotor.BladeMode;
import io.windhover.mechanics.rotor.RotorDesign;

/** The air's steady torque and flapwise force, tabulated over tip speed ratio and pitch. */
final class Aerodynamics {

  private static final double LEAST_RATIO = 1.5;
  private static final double RATIO_STEP = 0.5;
  private static final int RATIOS = 38;
  private static final double LEAST_PITCH = Math.toRadians(-6);
  private static final double PITCH_STEP = Math.toRadians(1.5);
  private static final int PITCHES = 32;

  private final double radius;

  /** Both in a wind of 1 m/s; they grow with its square. */
  private final double[][] torques = new double[RATIOS][PITCHES];

  private final double[][] forces = new double[RATIOS][PITCHES];

  Aerodynamics(RotorDesign design, BladeMode flap) {
    radius = design.radius();
    for (BladeElement strip : BladeElement.of(design)) {
      double shape = flap.deflection(strip.radius() - design.hubRadius());
      for (int row = 0; row < RATIOS; row++) {
        for (int column = 0; column < PITCHES; column++) {
          double pitch = LEAST_PITCH + column * PITCH_STEP;
          BladeElement.Force force =
              strip.steadyForce(
                  design.squareness(), (LEAST_RATIO + row * RATIO_STEP) / radius, pitch);
          torques[row][column] += RotorDesign.BLADES * strip.radius() * force.drive();
          forces[row][column] += shape * force.flapwise(Math.cos(pitch), Math.sin(pitch));
        }
      }
    }
  }

  /** Whether a turbine can be running at that pitch in radians. */
  static boolean covers(double pitch) {
    return pitch >= LEAST_PITCH && pitch <= LEAST_PITCH + (PITCHES - 1) * PITCH_STEP;
  }

  /** On the whole rotor in N·m, for a wind in m/s, a speed in rad/s and a pitch in radians. */
  double torque(double wind, double speed, double pitch) {
    return lookUp(torques, wind, speed, pitch);
  }

  /** Likewise, the force on one blade's first flapwise mode. */
  double flapForce(double wind, double speed, double pitch) {
    return lookUp(forces, wind, speed, pitch);
  }

  private double lookUp(double[][] table, double wind, double speed, double pitch) {
    double row = within((speed * radius / wind - LEAST_RATIO) / RATIO_STEP, RATIOS);
    double column = within((pitch - LEAST_PITCH) / PITCH_STEP, PITCHES);
    double slower = along(table[(int) row], column);
    return wind * wind * (slower + row % 1 * (along(table[(int) row + 1], column) - slower));
  }

  private static double along(double[] values, double position) {
    int before = (int) position;
    return values[before] + (position - before) * (values[before + 1] - values[before]);
  }

  private static double within(double position, int points) {
    return Math.max(0, Math.min(Math.nextDown(points - 1.0), position));
  }
}
