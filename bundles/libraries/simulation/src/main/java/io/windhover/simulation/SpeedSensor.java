package io.windhover.simulation;

import io.windhover.api.recording.Signal;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Quantity;
import io.windhover.mechanics.drivetrain.Shaft;
import java.util.SplittableRandom;

/**
 * A shaft's speed from the controller, or a tachometer's pulses.
 *
 * @param order the shaft's turns, or the pulses, per turn of the rotor
 */
record SpeedSensor(String name, Quantity quantity, double order) {

  /** The controller renews its value so often per second, each time with this relative error. */
  private static final double UPDATES = 50;

  private static final double SPEED_NOISE = 0.001;

  private static final double PULSE_VOLTS = 5;
  private static final double PULSE_NOISE = 0.02;

  /** The share of its period for which a pulse is high. */
  private static final double DUTY = 0.4;

  private static final int MIN_SAMPLES_PER_PULSE = 6;

  /** The samples that an edge takes to pass the recorder's filter. */
  private static final double EDGE = 2;

  static SpeedSensor of(
      Channel channel, Quantity quantity, SimulatedDrivetrain machine, double rate) {
    Settings shaft = channel.settings().get("shaft").or(Shaft.ROTOR.name());
    double order = machine.description().shaft(shaft).order();
    if (quantity == Quantity.PULSES) {
      Settings pulses = channel.settings().get("pulsesPerTurn").or(1);
      order *= pulses.integer(1, 100_000);
      if (order * machine.ratedSpeed() * MIN_SAMPLES_PER_PULSE > rate) {
        throw pulses.error(
            "leaves under "
                + MIN_SAMPLES_PER_PULSE
                + " samples per pulse; lower it, or raise the rate");
      }
    }
    return new SpeedSensor(channel.name(), quantity, order);
  }

  Signal sense(Rotation rotation, SplittableRandom random) {
    double[] values = new double[rotation.length() - rotation.lead()];
    int hold = (int) Math.max(1, rotation.rate() / UPDATES);
    for (int index = 0; index < values.length; index++) {
      int at = index + rotation.lead();
      if (quantity == Quantity.PULSES) {
        values[index] = PULSE_VOLTS * level(rotation, at) + PULSE_NOISE * random.nextGaussian();
      } else if (index % hold == 0) {
        values[index] = order * rotation.speed(at) * (1 + SPEED_NOISE * random.nextGaussian());
      } else {
        values[index] = values[index - 1];
      }
    }
    return Signal.of(name, quantity, values);
  }

  /** From 0 between pulses to 1 within one. */
  private double level(Rotation rotation, int index) {
    double pulses = order * rotation.angle(index);
    double within = DUTY / 2 - Math.abs(pulses - Math.rint(pulses));
    double edge =
        Math.max(Double.MIN_NORMAL, EDGE * order * rotation.speed(index) / rotation.rate());
    return Math.max(0, Math.min(1, 0.5 + within / edge));
  }
}
