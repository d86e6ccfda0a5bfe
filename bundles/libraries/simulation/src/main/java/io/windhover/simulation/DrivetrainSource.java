package io.windhover.simulation;

import static java.util.stream.Collectors.toSet;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** The vibration and the speed of a drivetrain, made sample by sample along the rotor's angle. */
final class DrivetrainSource implements Source {

  static final double DEFAULT_SECONDS = 10;

  private static final double DEFAULT_RATE = 25_600;
  private static final int MAX_SAMPLES_PER_CHANNEL = 4_000_000;

  /** Of all channels of one recording together. */
  private static final int MAX_SAMPLES = 25_000_000;

  /** Makes the signal of one channel. */
  private interface Sensor {
    Signal sense(Scene scene, Rotation rotation, List<Accelerometer.Knock> knocks, Seed seed);
  }

  private final Measurement measurement;
  private final SimulatedDrivetrain machine;
  private final double rate;
  private final List<Sensor> sensors;
  private final int samples;

  DrivetrainSource(Measurement measurement, SimulatedDrivetrain machine, double seconds) {
    this.measurement = measurement;
    this.machine = machine;
    rate = measurement.rate().orElse(DEFAULT_RATE);
    sensors =
        measurement.channels().isEmpty()
            ? List.of(accelerometer("vibration", Set.of()))
            : measurement.channels().stream().map(this::sensor).toList();
    int most = Math.min(MAX_SAMPLES_PER_CHANNEL, MAX_SAMPLES / sensors.size());
    samples = Source.samples(measurement, rate * seconds, most);
    double fastest = rate / 2 / machine.ratedSpeed();
    if (machine.description().signatures().stream().anyMatch(each -> each.order() > fastest)) {
      throw measurement
          .settings()
          .get("rate")
          .error("is too low for the faults of this drivetrain; raise it");
    }
  }

  @Override
  public Measurement measurement() {
    return measurement;
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public List<Signal> signals(Scene scene) {
    Seed seed = scene.seed().split(measurement.name());
    SplittableRandom random = seed.split("speed").random();
    double speed = scene.point().rotorSpeed() / 60 * Running.scatter(random, machine.speedError());
    Rotation rotation = new Rotation(rate, samples, speed, machine.wander(), random);
    List<Accelerometer.Knock> knocks = knocks(rotation, seed.split("knocks").random());
    return sensors.stream().map(sensor -> sensor.sense(scene, rotation, knocks, seed)).toList();
  }

  /** A Poisson process. */
  private List<Accelerometer.Knock> knocks(Rotation rotation, SplittableRandom random) {
    List<Accelerometer.Knock> knocks = new ArrayList<>();
    double when = random.nextExponential() / machine.knocks();
    for (; when < 1; when += random.nextExponential() / machine.knocks()) {
      double pitch = machine.resonances().get(random.nextInt(machine.resonances().size()));
      int index = rotation.lead() + (int) (when * samples);
      knocks.add(new Accelerometer.Knock(index, random.nextDouble(4, 15), pitch));
    }
    return knocks;
  }

  private Sensor sensor(Channel channel) {
    Quantity quantity = channel.unit().map(Unit::quantity).orElse(Quantity.ACCELERATION);
    if (quantity == Quantity.ROTATION || quantity == Quantity.PULSES) {
      SpeedSensor sensor = SpeedSensor.of(channel, quantity, machine, rate);
      return (scene, rotation, knocks, seed) ->
          sensor.sense(rotation, seed.split("sensors").split(channel.name()).random());
    }
    if (quantity != Quantity.ACCELERATION) {
      throw channel
          .settings()
          .get("unit")
          .error("the simulator makes acceleration, speed and pulses only; leave this channel out");
    }
    return accelerometer(
        channel.name(),
        channel.settings().get("watches").list().stream()
            .map(part -> machine.description().part(part).name())
            .collect(toSet()));
  }

  private Sensor accelerometer(String name, Set<String> watched) {
    Accelerometer sensor = new Accelerometer(name, watched, machine, rate);
    if (!sensor.hearsBlows()) {
      throw measurement
          .settings()
          .get("rate")
          .error(
              "is too low for every resonance; raise it, or lower simulator.drivetrain.resonances");
    }
    return sensor::sense;
  }
}
