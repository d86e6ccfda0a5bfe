package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.BladeMode;
import io.windhover.mechanics.rotor.RotorDesign;

/**
 * The wind that a disturbance observer finds, and what a faultless blade does in it. Each array has
 * a value for each moment of the {@link Turns}.
 *
 * @param seconds from the start of the recording
 * @param speed the measured one, in rad/s
 * @param pitch the demand, in radians
 * @param wind in m/s
 * @param flap the first flapwise coordinate of that blade, in m at the tip
 * @param leverage by how many metres that falls for each degree of pitch
 */
record Twin(
    double[] seconds,
    double[] speed,
    double[] pitch,
    double[] wind,
    double[] flap,
    double[] leverage) {

  /** The observer's poles: their angular frequency over the rated speed, and their damping. */
  private static final double QUICKNESS = 0.8;

  private static final double DAMPING = 0.8;

  /** In m/s. */
  private static final double CALMEST = 1;

  private static final double WILDEST = 45;
  private static final double GUST = 0.25;

  /** The flapwise mode's share of critical damping, nearly all of it from the air. */
  private static final double FLAP_DAMPING = 0.6;

  /** The wind at which leverage is taken, as a share of the tip's speed: the flow is attached. */
  private static final double ATTACHED = 0.15;

  static Twin of(RotorModel model, Running running, Turns turns) {
    double[] seconds = turns.seconds();
    double[] speed = turns.sample(running.speed());
    double[] pitch = turns.sample(running.pitch());
    Twin twin =
        new Twin(
            seconds,
            speed,
            pitch,
            new double[speed.length],
            new double[speed.length],
            new double[speed.length]);
    twin.observe(model, turns.sample(running.torque()));
    twin.follow(model);
    return twin;
  }

  /** Over time, since the moments crowd where the rotor is fast. */
  double meanWind() {
    double sum = 0;
    for (int at = 1; at < wind.length; at++) {
      sum += wind[at] * (seconds[at] - seconds[at - 1]);
    }
    return sum / (seconds[wind.length - 1] - seconds[0]);
  }

  /**
   * The rotor's speed is the state and the wind a constant disturbance. The gains are scheduled by
   * the torque that a gust gives, which keeps the poles in place at every operating point.
   */
  private void observe(RotorModel model, double[] torque) {
    RotorDesign design = model.design();
    Aerodynamics air = model.aerodynamics();
    double poles = QUICKNESS * design.ratedSpeed();
    double estimate = speed[0];
    wind[0] = firstWind(model, torque);
    for (int at = 1; at < wind.length; at++) {
      double step = seconds[at] - seconds[at - 1];
      double before = wind[at - 1];
      double driving = air.torque(before, speed[at], pitch[at]);
      double slope = (air.torque(before + GUST, speed[at], pitch[at]) - driving) / GUST;
      // In stall a gust gives no torque, and the gain must not grow without bound.
      double leastSlope =
          0.3 * design.ratedTorque() / (design.ratedSpeed() * design.radius() * ATTACHED);
      estimate += step * (driving - torque[at]) / design.inertia();
      double miss = speed[at] - estimate;
      estimate += step * 2 * DAMPING * poles * miss;
      double change = step * poles * poles * design.inertia() / Math.max(leastSlope, slope) * miss;
      wind[at] = Math.max(CALMEST, Math.min(WILDEST, before + change));
    }
  }

  /** The least wind that explains the first quarter of a turn. */
  private double firstWind(RotorModel model, double[] torque) {
    int last = Turns.POINTS / 4;
    double speeding = (speed[last] - speed[0]) / (seconds[last] - seconds[0]);
    double needed = torque[last / 2] + model.design().inertia() * speeding;
    double found = CALMEST;
    while (found < WILDEST && model.aerodynamics().torque(found, speed[0], pitch[0]) < needed) {
      found += GUST;
    }
    return found < WILDEST ? found : ATTACHED * speed[0] * model.design().radius();
  }

  /** By the implicit Euler rule, which bears any step. */
  private void follow(RotorModel model) {
    Aerodynamics air = model.aerodynamics();
    BladeMode mode = model.flap().get(0);
    double tip = mode.deflection(model.design().bladeLength());
    double velocity = 0;
    for (int at = 0; at < flap.length; at++) {
      double spin = speed[at] * speed[at];
      double stiffness = mode.stiffness() + spin * mode.stiffening();
      double force =
          air.flapForce(wind[at], speed[at], pitch[at])
              + spin * mode.swing() * model.design().cone();
      double rest = tip * force / stiffness;
      double step = at == 0 ? 0 : seconds[at] - seconds[at - 1];
      double before = at == 0 ? rest : flap[at - 1];
      velocity =
          (velocity + step * stiffness * (rest - before))
              / (1 + step * (2 * FLAP_DAMPING * Math.sqrt(stiffness) + step * stiffness));
      flap[at] = before + step * velocity;
      double gentle = ATTACHED * speed[at] * model.design().radius();
      double lost =
          air.flapForce(gentle, speed[at], Math.toRadians(4))
              - air.flapForce(gentle, speed[at], Math.toRadians(8));
      leverage[at] = tip * lost / 4 / stiffness;
    }
  }
}
