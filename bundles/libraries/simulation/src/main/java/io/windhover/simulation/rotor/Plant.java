package io.windhover.simulation.rotor;

import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.numerics.inertial.Vector3;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A pitch-regulated turbine of variable speed, with elastic blades, shaft and tower. The controller
 * is modelled on that of the NREL 5 MW reference turbine.
 */
public final class Plant {

  /** A run starts so long before its first sample, and its loads fade in over the first part. */
  private static final double LEAD_SECONDS = 60;

  private static final double FADE_SECONDS = 10;
  private static final double GENERATOR_SHARE = 0.115;

  /** The tower's modal mass in blades, and frequencies as multiples of the rated speed. */
  private static final double TOWER_MASS = 23;

  private static final double TOWER_FREQUENCY = 1.6;
  private static final double SHAFT_FREQUENCY = 8.4;

  /** The speed loop's angular frequency and its filter's, as multiples of the rated speed. */
  private static final double LOOP = 0.47;

  private static final double FILTER = 1.24;
  private static final double LOOP_DAMPING = 0.7;

  /** The share of rated torque lost per radian at zero pitch, which doubles by the second angle. */
  private static final double PITCH_EFFECT = 4.8;

  private static final double DOUBLING_PITCH = Math.toRadians(6.3);

  private final RotorDesign design;
  private final Inflow inflow;
  private final WindField field;
  private final Vector3 crosswind;
  private final List<MovingBlade> blades;
  private final Oscillator foreAft = new Oscillator();
  private final Oscillator sideways = new Oscillator();
  private double azimuth;
  private double speed;
  private double speeding;
  private double generatorSpeed;
  private double filteredSpeed;
  private double shaftTorque;
  private double integral;
  private double demand;
  private double torque;

  private Plant(
      RotorDesign design, List<BuiltBlade> built, Inflow inflow, SplittableRandom random) {
    this.design = design;
    this.inflow = inflow;
    field = new WindField(inflow, design.radius(), random.split());
    double yawError = Math.toRadians(5) * random.nextGaussian();
    crosswind = new Vector3(0, yawError, RotorDesign.TILT).times(inflow.wind());
    blades =
        IntStream.range(0, built.size())
            .mapToObj(number -> new MovingBlade(design, built.get(number), number, inflow))
            .toList();
    azimuth = random.nextDouble(2 * Math.PI);
    double best = design.tipSpeedRatio() * inflow.wind() / design.radius();
    double rated = design.ratedSpeed();
    speed = inflow.parked() ? 0 : Math.max(0.6 * rated, Math.min(rated, best));
    generatorSpeed = speed;
    filteredSpeed = speed;
    integral = inflow.pitch();
    demand = inflow.pitch();
  }

  /** The fewest steps a second that follow this rotor's modes. */
  public static double leastRate(RotorDesign design) {
    double fastest = Math.max(3 * design.flapFrequency(), design.edgeFrequency());
    return 19 * Math.max(fastest, SHAFT_FREQUENCY * design.ratedSpeed() / (2 * Math.PI));
  }

  /** The motion at steps 0 to {@code steps - 1}, with {@code rate} steps a second. */
  public static Motion run(
      RotorDesign design,
      List<BuiltBlade> blades,
      Inflow inflow,
      double rate,
      int steps,
      SplittableRandom random) {
    Plant plant = new Plant(design, blades, inflow, random);
    Motion motion = new Motion(design, blades, rate, steps);
    for (int step = -(int) (LEAD_SECONDS * rate); step <= steps; step++) {
      if (step >= -1) {
        motion.keep(step, plant.state());
      }
      plant.step(step / rate, 1 / rate);
    }
    return motion;
  }

  private void step(double time, double seconds) {
    double fade = Math.min(1, (time + LEAD_SECONDS) / FADE_SECONDS);
    MovingBlade.Hub hub = new MovingBlade.Hub(azimuth, speed, speeding, foreAft, crosswind, fade);
    double thrust = 0;
    double sideForce = 0;
    double driving = 0;
    for (MovingBlade blade : blades) {
      blade.turnTowards(demand, time, seconds);
      blade.step(hub, field, seconds);
      thrust += blade.thrust();
      sideForce += blade.sideForce();
      driving += blade.torque();
    }
    double mass = TOWER_MASS * design.bladeMass();
    double stiffness = Math.pow(TOWER_FREQUENCY * design.ratedSpeed(), 2);
    foreAft.step(fade * thrust / mass, stiffness, 0.01, seconds);
    sideways.step(fade * sideForce / mass, 0.95 * stiffness, 0.01, seconds);
    field.advance(seconds);
    if (!inflow.parked()) {
      control(seconds);
      turn(fade * driving, fade * torque, seconds);
    }
  }

  private void control(double seconds) {
    double rated = design.ratedSpeed();
    filteredSpeed += seconds * FILTER * rated * (generatorSpeed - filteredSpeed);
    torque = design.usualTorque(filteredSpeed, demand);
    double effect = PITCH_EFFECT * design.ratedTorque() * (1 + demand / DOUBLING_PITCH);
    double excess = (filteredSpeed - rated) * design.inertia() / effect;
    double loop = LOOP * rated;
    integral = withinStops(integral + seconds * loop * loop * excess);
    demand = withinStops(integral + 2 * LOOP_DAMPING * loop * excess);
  }

  private static double withinStops(double pitch) {
    return Math.max(0, Math.min(Math.PI / 2, pitch));
  }

  private void turn(double driving, double braking, double seconds) {
    double generator = GENERATOR_SHARE * design.inertia();
    double rotor = design.inertia() - generator;
    double reduced = generator * rotor / design.inertia();
    double frequency = SHAFT_FREQUENCY * design.ratedSpeed();
    double slip = speed - generatorSpeed;
    shaftTorque += seconds * reduced * frequency * frequency * slip;
    double carried = shaftTorque + 0.2 * reduced * frequency * slip;
    speeding = (driving - carried) / rotor;
    speed += seconds * speeding;
    generatorSpeed += seconds * (carried - braking) / generator;
    azimuth += seconds * speed;
  }

  private Motion.State state() {
    return new Motion.State(
        azimuth,
        speed,
        demand,
        torque,
        new Vector3(foreAft.position(), sideways.position(), 0),
        blades.stream()
            .map(
                blade ->
                    new Motion.Bend(
                        blade.pitch(),
                        blade.coordinate(0),
                        blade.coordinate(1),
                        blade.coordinate(BuiltBlade.EDGE)))
            .toList());
  }
}
