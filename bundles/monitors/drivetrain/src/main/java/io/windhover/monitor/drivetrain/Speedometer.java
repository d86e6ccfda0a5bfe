package io.windhover.monitor.drivetrain;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Quantity;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Shaft;
import io.windhover.mechanics.drivetrain.Stage;
import io.windhover.numerics.rotating.ShaftAngle;
import io.windhover.numerics.rotating.SpeedFit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Finds the rotor's angle from the best source that a recording has. */
final class Speedometer {

  /** How far the scale of a speed channel may be off, as a share. */
  private static final double GAIN_ERROR = 0.01;

  private static final int FASTEST_SHAFT_HARMONICS = 6;
  private static final int OTHER_HARMONICS = 3;

  private final Sensors sensors;
  private final Optional<Double> nominalRpm;
  private final double minRpm;

  /** The orders at which a turning machine has lines. */
  private final double[] orders;

  Speedometer(Sensors sensors) {
    this.sensors = sensors;
    Settings section = sensors.measurement().settings().get("drivetrain");
    minRpm = section.get("minSpeed").or(2).number(0.01, 1e5);
    nominalRpm = section.get("nominalSpeed").optional(value -> value.number(minRpm, 1e6));
    Drivetrain drivetrain = sensors.drivetrain();
    DoubleStream shafts = drivetrain.shafts().stream().mapToDouble(Shaft::order);
    DoubleStream meshes = drivetrain.stages().stream().mapToDouble(Stage::meshOrder);
    orders =
        DoubleStream.concat(
                HealthyLines.harmonics(sensors.fastestShaft(), FASTEST_SHAFT_HARMONICS),
                DoubleStream.concat(shafts, meshes)
                    .flatMap(order -> HealthyLines.harmonics(order, OTHER_HARMONICS)))
            .distinct()
            .toArray();
  }

  boolean isStopped(Speed speed) {
    return speed.rpm() < minRpm;
  }

  /** Empty if nothing tells the speed. {@code fit} are the signals that may be used. */
  Optional<Speed> read(Recording recording, List<Signal> fit) {
    return measured(recording, fit)
        .or(() -> stated(recording))
        .map(
            speed ->
                isStopped(speed) || !speed.isEven()
                    ? speed
                    : refined(speed, Sensors.vibrations(fit), recording.rate()));
  }

  private Optional<Speed> measured(Recording recording, List<Signal> fit) {
    for (Signal signal : fit) {
      if (signal.quantity() == Quantity.PULSES) {
        Optional<ShaftAngle> angle =
            ShaftAngle.ofPulses(signal.samples(), sensors.order(signal.name()));
        if (angle.isPresent()) {
          return Optional.of(
              Speed.of(angle.get(), recording.rate(), Speed.Source.TACHOMETER, Speed.COUNTED));
        }
      }
    }
    for (Signal signal : fit) {
      if (signal.quantity() == Quantity.ROTATION) {
        double scale = sensors.order(signal.name()) * recording.rate();
        ShaftAngle angle =
            ShaftAngle.ofSpeed(signal.length(), index -> signal.sample(index) / scale);
        ShaftAngle forward = angle.scaled(angle.meanSpeed() < 0 ? -1 : 1);
        return Optional.of(
            Speed.of(forward, recording.rate(), Speed.Source.CHANNEL, Speed.MEASURED));
      }
    }
    return Optional.empty();
  }

  private Optional<Speed> stated(Recording recording) {
    OptionalDouble reported = recording.conditions().get(Condition.ROTOR_SPEED);
    Optional<Double> rpm =
        reported.isPresent() ? Optional.of(Math.abs(reported.getAsDouble())) : nominalRpm;
    return rpm.map(
        mean ->
            new Speed(
                ShaftAngle.steady(recording.length(), mean / 60 / recording.rate()),
                mean,
                reported.isPresent() ? Speed.Source.REPORTED : Speed.Source.NOMINAL,
                Speed.ROUGH));
  }

  private Speed refined(Speed given, List<Signal> vibrations, double rate) {
    if (given.source() == Speed.Source.TACHOMETER || vibrations.isEmpty()) {
      return given;
    }
    boolean measured = given.source() == Speed.Source.CHANNEL;
    double range = measured ? GAIN_ERROR : Speed.ROUGH;
    Signal clearest = vibrations.get(0);
    SpeedFit best = new SpeedFit(given.angle(), 0);
    for (Signal signal : vibrations) {
      SpeedFit fit = SpeedFit.scaling(signal.samples(), given.angle(), orders, range);
      if (fit.score() > best.score()) {
        best = fit;
        clearest = signal;
      }
      if (measured && best.isConvincing()) {
        break;
      }
    }
    double hertz = given.rpm() / 60;
    best =
        measured
            ? best.orSharper(clearest.samples(), hertz, orders)
            : best.orWandering(clearest.samples(), hertz, rate, orders, range);
    if (!measured && !best.isConvincing()) {
      best = SpeedFit.scaling(loudness(clearest), given.angle(), orders, range);
    }
    Speed.Source source = measured ? Speed.Source.CHANNEL : Speed.Source.SIGNAL;
    double tolerance = sensors.drivetrain().stages().isEmpty() ? Speed.MEASURED : Speed.COUNTED;
    return best.isConvincing() ? Speed.of(best.angle(), rate, source, tolerance) : given;
  }

  /** A shaft that makes no tone may still make the noise swell with each turn. */
  private static double[] loudness(Signal signal) {
    double[] squares = new double[signal.length()];
    for (int index = 1; index < squares.length; index++) {
      double change = signal.sample(index) - signal.sample(index - 1);
      squares[index] = change * change;
    }
    return squares;
  }
}
