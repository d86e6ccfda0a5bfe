package io.windhover.mechanics.rotor;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * A strip of a blade, for blade element momentum theory. The planform is Schmitz's optimum for the
 * design's tip speed ratio, and one generic aerofoil serves throughout.
 *
 * @param radius from the axis, in m
 * @param width along the blade, in m
 * @param twist in radians
 * @param tipLoss Prandtl's factor at the design point
 */
public record BladeElement(
    double radius, double width, double chord, double twist, double tipLoss) {

  private static final int STRIPS = 10;
  private static final double DESIGN_LIFT = 0.9;
  private static final double DESIGN_ATTACK = Math.toRadians(4.2);
  private static final double LIFT_SLOPE = 6.5;
  private static final double HIGHEST_LIFT = 1.45;
  private static final double LOWEST_LIFT = -0.9;
  private static final double LEAST_DRAG = 0.008;

  /** Beyond this angle of attack the flow parts, and the section becomes a flat plate. */
  private static final double STALL = Math.toRadians(13);

  /** What can be built and carried: the greatest twist, and chord as a share of the radius. */
  private static final double MOST_TWIST = Math.toRadians(13);

  private static final double MOST_CHORD = 0.07;

  /**
   * Real blades are a little narrower than the optimum, which costs little power and saves load.
   */
  private static final double SLENDER = 0.95;

  /**
   * The air's force on a strip, in N.
   *
   * @param thrust downwind
   * @param drive in the direction of turning
   */
  public record Force(double thrust, double drive) {

    /** Along the flapwise axis of a blade whose pitch has this cosine and sine. */
    public double flapwise(double cosine, double sine) {
      return thrust * cosine + drive * sine;
    }
  }

  /**
   * What the rotor does to the air at a strip, in m/s.
   *
   * @param swirl against the direction of turning
   */
  public record Wake(double slowing, double swirl) {
    public static final Wake NONE = new Wake(0, 0);
  }

  /** From root to tip, without the round part at the root. */
  public static List<BladeElement> of(RotorDesign design) {
    double width = design.bladeLength() / STRIPS;
    return IntStream.range(1, STRIPS)
        .mapToObj(strip -> at(design.hubRadius() + (strip + 0.5) * width, width, design))
        .toList();
  }

  private static BladeElement at(double radius, double width, RotorDesign design) {
    double inflow = 2.0 / 3 * Math.atan(design.radius() / (design.tipSpeedRatio() * radius));
    double chord =
        SLENDER * 8 * Math.PI * radius * (1 - Math.cos(inflow)) / RotorDesign.BLADES / DESIGN_LIFT;
    double reach = RotorDesign.BLADES / 2.0 * (design.radius() / radius - 1) / Math.sin(inflow);
    return new BladeElement(
        radius,
        width,
        Math.min(chord, MOST_CHORD * design.radius()),
        Math.min(MOST_TWIST, inflow - DESIGN_ATTACK),
        2 / Math.PI * Math.acos(Math.exp(-reach)));
  }

  /**
   * In air of the standard density.
   *
   * @param through the air's speed downwind past the strip, in m/s
   * @param across its speed against the direction of turning
   * @param pitch in radians
   */
  public Force force(double through, double across, double pitch) {
    double attack = FastMath.atan2(through, across) - twist - pitch;
    double attached = DESIGN_LIFT + LIFT_SLOPE * (attack - DESIGN_ATTACK);
    double lift = Math.max(LOWEST_LIFT, Math.min(HIGHEST_LIFT, attached));
    double drag = LEAST_DRAG + 0.3 * attack * attack;
    if (Math.abs(attack) > STALL) {
      double parted = Math.min(1, (Math.abs(attack) - STALL) / (2 * STALL));
      double sine = FastMath.sin(attack);
      lift += parted * (FastMath.sin(2 * attack) - lift);
      drag += parted * (1.6 * sine * sine - drag);
    }
    double scale =
        RotorDesign.AIR / 2 * chord * width * Math.sqrt(through * through + across * across);
    return new Force(
        scale * (lift * across + drag * through), scale * (lift * through - drag * across));
  }

  /**
   * The wake once it has moved by that share towards what such a force on all blades leaves. The
   * slowing is by Madsen's fit to momentum theory.
   */
  public Wake settled(Wake wake, Force force, double wind, double share) {
    double full = RotorDesign.AIR * Math.PI * radius * width * tipLoss * wind * wind;
    double load = Math.max(-1, Math.min(1.5, RotorDesign.BLADES * force.thrust / full));
    double slowing = load * (0.246 + load * (0.0586 + load * 0.0883));
    double swirl = RotorDesign.BLADES * force.drive / full / (4 * Math.max(0.5, 1 - slowing));
    return new Wake(
        wake.slowing + share * (wind * slowing - wake.slowing),
        wake.swirl + share * (wind * Math.max(-0.3, Math.min(0.3, swirl)) - wake.swirl));
  }

  /** The force once the wake has settled; {@code speed} is the rotor's in rad/s. */
  public Force steadyForce(double wind, double speed, double pitch) {
    Wake wake = Wake.NONE;
    Force force = force(wind, speed * radius, pitch);
    for (int round = 0; round < 25; round++) {
      wake = settled(wake, force, wind, 0.25);
      force = force(wind - wake.slowing, speed * radius + wake.swirl, pitch);
    }
    return force;
  }
}
