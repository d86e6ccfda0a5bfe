package io.windhover.mechanics.rotor;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;

/**
 * The section {@code rotor} of {@code turbine.yaml}. What it leaves out is scaled by the radius
 * from the published figures of the NREL 5 MW reference turbine.
 *
 * @param radius in m
 * @param ratedSpeed in rad/s
 * @param ratedTorque on the rotor's shaft, in N·m
 * @param tipSpeedRatio the one that the blades are shaped for
 * @param bladeMass in kg
 * @param flapFrequency of a blade at rest, in Hz
 * @param edgeFrequency likewise
 * @param cone radians by which the blades lean upwind
 * @param gearRatio from the rotor to the shaft whose torque is measured
 */
public record RotorDesign(
    double radius,
    double ratedSpeed,
    double ratedTorque,
    double tipSpeedRatio,
    double bladeMass,
    double flapFrequency,
    double edgeFrequency,
    double cone,
    double gearRatio) {

  public static final int BLADES = 3;

  /** Radians per second in one rpm. */
  public static final double RPM = Math.PI / 30;

  /** In kg/m³, at sea level and 15 °C. */
  public static final double AIR = 1.225;

  /** Of a usual shaft, in radians; its upwind end is the higher. */
  public static final double TILT = Math.toRadians(5);

  private static final double REFERENCE_RADIUS = 63;
  private static final double HUB_SHARE = 1.5 / REFERENCE_RADIUS;
  private static final double GENERATOR_EFFICIENCY = 0.944;
  private static final double BEST_POWER_COEFFICIENT = 0.48;

  /** The inertia of all that turns, over a blade's mass times the square of the radius. */
  private static final double INERTIA = 0.62;

  /** Throws a {@code SettingsException} if a figure is out of range. */
  public static RotorDesign of(Turbine turbine) {
    Settings section = turbine.settings().get("rotor");
    double radius = section.get("radius").or(REFERENCE_RADIUS).number(10, 200);
    double size = radius / REFERENCE_RADIUS;
    double speed = RPM * section.get("ratedSpeed").or(12.1 / size).number(2, 100);
    double watts = 1000 * turbine.ratedPower().orElse(5000 * size * size);
    return new RotorDesign(
        radius,
        speed,
        watts / GENERATOR_EFFICIENCY / speed,
        section.get("tipSpeedRatio").or(7.55).number(4, 12),
        section.get("bladeMass").or(17_740 * Math.pow(size, 2.3)).number(100, 300_000),
        section.get("flapFrequency").or(0.68 / size).number(0.1, 10),
        section.get("edgeFrequency").or(1.08 / size).number(0.1, 10),
        Math.toRadians(section.get("cone").or(2.5).number(-15, 15)),
        section.get("gearRatio").or(1).number(1, 500));
  }

  /** From the axis to a blade's root, in m. */
  public double hubRadius() {
    return HUB_SHARE * radius;
  }

  /** In m. */
  public double bladeLength() {
    return radius - hubRadius();
  }

  /** The share of the wind that meets the blades at right angles. */
  public double squareness() {
    return Math.cos(TILT) * Math.cos(cone);
  }

  /** Of rotor and generator together, on the rotor's shaft, in kg·m². */
  public double inertia() {
    return INERTIA * bladeMass * radius * radius;
  }

  /**
   * The torque in N·m that a usual controller asks for: that of the best tip speed ratio, rising to
   * rated just under rated speed, and rated power while the blades pitch.
   *
   * @param speed in rad/s
   * @param pitch in radians
   */
  public double usualTorque(double speed, double pitch) {
    if (speed >= ratedSpeed || pitch > Math.toRadians(1)) {
      return ratedTorque * Math.min(1.1, ratedSpeed / speed);
    }
    double wind = speed * radius / tipSpeedRatio;
    double best =
        AIR
            / 2
            * Math.PI
            * Math.pow(radius, 3)
            * wind
            * wind
            * BEST_POWER_COEFFICIENT
            / tipSpeedRatio;
    double share = speed / ratedSpeed;
    double cuttingIn = best * Math.max(0, Math.min(1, (share - 0.57) / 0.15));
    return Math.min(ratedTorque, Math.max(cuttingIn, ratedTorque * (1 - 10 * (1 - share))));
  }
}
