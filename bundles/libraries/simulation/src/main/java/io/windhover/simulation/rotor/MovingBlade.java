package io.windhover.simulation.rotor;

import io.windhover.mechanics.rotor.BladeElement;
import io.windhover.mechanics.rotor.BladeMode;
import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.numerics.inertial.Navigator;
import io.windhover.numerics.inertial.Vector3;
import java.util.List;
import java.util.stream.Stream;

/** One blade in the wind: its pitch drive, its modes, and the wake behind each of its strips. */
final class MovingBlade {

  /** The principal axes of bending are turned by so much against the pitch, in radians. */
  static final double STRUCTURAL_TWIST = Math.toRadians(4);

  private static final double DAMPING = 0.01;
  private static final double DRIVE_SECONDS = 0.15;
  private static final double FASTEST_PITCH = Math.toRadians(8);
  private static final double WAKE_SECONDS = 4;

  /** The share of the wind that the tower takes away, and over how many metres to either side. */
  private static final double SHADOW = 0.08;

  private static final double SHADOW_WIDTH = 4;

  /**
   * What a blade feels of the rest of the turbine.
   *
   * @param azimuth of blade 1 from the top, in radians
   * @param speed in rad/s
   * @param speeding in rad/s²
   * @param crosswind the air's speed along the rotor's plane, in m/s
   * @param fade the share of the loads that acts, which rises at first so that nothing rings
   */
  record Hub(
      double azimuth,
      double speed,
      double speeding,
      Oscillator tower,
      Vector3 crosswind,
      double fade) {}

  private final BuiltBlade built;
  private final double cone;
  private final double square;
  private final double lead;
  private final double air;
  private final List<BladeElement> strips;
  private final double[][] shapes;
  private final BladeElement.Wake[] wakes;
  private final Oscillator[] modes;
  private double pitch;
  private double thrust;
  private double drive;
  private double torque;

  /** {@code number} counts from 0; each blade is a third of a turn ahead of the one before. */
  MovingBlade(RotorDesign design, BuiltBlade built, int number, Inflow inflow) {
    this.built = built;
    cone = design.cone();
    square = design.squareness();
    lead = 2 * Math.PI * number / RotorDesign.BLADES;
    air = built.lift() * 288.15 / (273.15 + inflow.temperature());
    strips = BladeElement.of(design);
    shapes =
        strips.stream()
            .map(strip -> strip.radius() - design.hubRadius())
            .map(
                span -> built.modes().stream().mapToDouble(mode -> mode.deflection(span)).toArray())
            .toArray(double[][]::new);
    wakes = strips.stream().map(strip -> BladeElement.Wake.NONE).toArray(BladeElement.Wake[]::new);
    modes = Stream.generate(Oscillator::new).limit(built.modes().size()).toArray(Oscillator[]::new);
    pitch = inflow.pitch();
  }

  void turnTowards(double demand, double time, double seconds) {
    if (time < built.sticksAt()) {
      double rate = (demand - pitch) / DRIVE_SECONDS;
      pitch += seconds * Math.max(-FASTEST_PITCH, Math.min(FASTEST_PITCH, rate));
    }
  }

  void step(Hub hub, WindField field, double seconds) {
    double up = Math.cos(hub.azimuth + lead);
    double ahead = Math.sin(hub.azimuth + lead);
    double cosine = Math.cos(pitch() + STRUCTURAL_TWIST);
    double sine = Math.sin(pitch() + STRUCTURAL_TWIST);
    double[] forces = airForces(hub, field, up, ahead, cosine, sine, seconds);
    double gravity = -Navigator.GRAVITY.z();
    double spin = hub.speed * hub.speed;
    torque += gravity * ahead * built.massMoment();
    for (int at = 0; at < modes.length; at++) {
      BladeMode mode = built.modes().get(at);
      double downwind =
          mode.weight() * (gravity * (RotorDesign.TILT - cone * up) - hub.tower.acceleration())
              + mode.swing() * spin * cone;
      double forward = mode.weight() * gravity * ahead - mode.swing() * hub.speeding;
      boolean edge = at == BuiltBlade.EDGE;
      double inertial =
          edge ? downwind * sine - forward * cosine : downwind * cosine + forward * sine;
      double inPlane = edge ? cosine * cosine : sine * sine;
      double stiffness = mode.stiffness() + spin * (mode.stiffening() - inPlane);
      modes[at].step(hub.fade * (forces[at] + inertial), stiffness, DAMPING, seconds);
    }
  }

  /** The modal forces. Sums up thrust, drive and torque, and moves the wakes on. */
  private double[] airForces(
      Hub hub,
      WindField field,
      double up,
      double ahead,
      double cosine,
      double sine,
      double seconds) {
    double[] forces = new double[modes.length];
    double headwind = hub.crosswind.y() * up + hub.crosswind.z() * ahead;
    thrust = 0;
    drive = 0;
    torque = 0;
    for (int at = 0; at < wakes.length; at++) {
      BladeElement strip = strips.get(at);
      double[] shape = shapes[at];
      double beside = -strip.radius() * ahead;
      double shadow = up < 0 ? SHADOW / (1 + beside * beside / (SHADOW_WIDTH * SHADOW_WIDTH)) : 0;
      double wind = Math.max(0.1, square * field.at(beside, strip.radius() * up) * (1 - shadow));
      double flapping = shape[0] * modes[0].velocity() + shape[1] * modes[1].velocity();
      double lagging = shape[BuiltBlade.EDGE] * modes[BuiltBlade.EDGE].velocity();
      BladeElement.Force force =
          strip.force(
              wind
                  - wakes[at].slowing()
                  - hub.tower.velocity()
                  - flapping * cosine
                  - lagging * sine,
              hub.speed * strip.radius()
                  + wakes[at].swirl()
                  + headwind
                  + flapping * sine
                  - lagging * cosine,
              pitch());
      wakes[at] = strip.settled(wakes[at], force, wind, seconds / WAKE_SECONDS);
      double flapwise = air * force.flapwise(cosine, sine);
      forces[0] += flapwise * shape[0];
      forces[1] += flapwise * shape[1];
      forces[BuiltBlade.EDGE] +=
          air * (force.thrust() * sine - force.drive() * cosine) * shape[BuiltBlade.EDGE];
      thrust += air * force.thrust();
      drive -= air * force.drive() * up;
      torque += air * force.drive() * strip.radius();
    }
    return forces;
  }

  /** In radians, as it really stands. */
  double pitch() {
    return pitch + built.pitchOffset();
  }

  double coordinate(int mode) {
    return modes[mode].position();
  }

  /** In N. */
  double thrust() {
    return thrust;
  }

  /** In N, to the left of one who looks downwind. */
  double sideForce() {
    return drive;
  }

  /** Of air and weight, in N·m. */
  double torque() {
    return torque;
  }
}
