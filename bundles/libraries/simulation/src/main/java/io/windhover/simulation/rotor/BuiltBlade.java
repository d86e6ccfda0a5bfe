package io.windhover.simulation.rotor;

import io.windhover.mechanics.rotor.BladeBeam;
import io.windhover.mechanics.rotor.BladeMode;
import io.windhover.mechanics.rotor.RotorDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A blade as it left the factory and has aged, which is not quite as designed.
 *
 * @param modes two flapwise ones, then the first edgewise
 * @param massMoment about the rotor's axis, in kg·m
 * @param lift the factor on the air's forces
 * @param pitchOffset in radians
 */
public record BuiltBlade(
    List<BladeMode> modes, double massMoment, double lift, double pitchOffset, double sticksAt) {

  static final int EDGE = 2;

  /** The relative change of a glass laminate's modulus. */
  private static final double PER_KELVIN = -7e-4;

  /** The type is this much stiffer at the root, and softer at the tip, than the design's taper. */
  private static final double OTHER_TAPER = 0.15;

  /** {@code build} draws this blade's tolerances; {@code temperature} is in °C. */
  public static BuiltBlade of(
      RotorDesign design, BladeCondition condition, double temperature, SplittableRandom build) {
    double mass = 1 + 0.003 * build.nextGaussian();
    List<BladeMode> modes = new ArrayList<>();
    double massMoment = 0;
    for (BladeBeam.Direction direction : BladeBeam.Direction.values()) {
      double modulus = (1 + 0.015 * build.nextGaussian()) * (1 + PER_KELVIN * (temperature - 20));
      BladeBeam beam =
          BladeBeam.of(design, direction)
              .scaled(
                  span -> mass,
                  span ->
                      modulus
                          * (1 + OTHER_TAPER * (1 - 2 * span / design.bladeLength()))
                          * condition.stiffness().applyAsDouble(span))
              .iced(condition.ice());
      modes.addAll(beam.modes(direction == BladeBeam.Direction.FLAP ? 2 : 1));
      massMoment = beam.massMoment();
    }
    return new BuiltBlade(
        modes,
        massMoment,
        0.97 + 0.01 * build.nextGaussian(),
        Math.toRadians(0.15 * build.nextGaussian()),
        condition.sticksAt());
  }

  /** In Hz, of the mode at that place in {@link #modes}, at a rotor's speed in rad/s. */
  public double frequency(int mode, double speed) {
    double softening = mode == EDGE ? 1 : 0;
    BladeMode each = modes.get(mode);
    return Math.sqrt(each.stiffness() + speed * speed * (each.stiffening() - softening))
        / (2 * Math.PI);
  }
}
