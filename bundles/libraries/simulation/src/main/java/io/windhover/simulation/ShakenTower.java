package io.windhover.simulation;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.simulation.rotor.BuiltBlade;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A tower whose accelerometers also show three modes of the rotor: the backward and the forward
 * edgewise whirl from side to side, and the second flapwise mode fore and aft. They are added to
 * the tower's motion, and not coupled with it.
 */
record ShakenTower(Source tower, Blades blades, double top) implements Source {

  /**
   * Each mode's RMS at the top per m/s of turbulence, in m/s², and its share of critical damping.
   */
  private static final double LEVEL = 0.008;

  private static final double DAMPING = 0.008;
  private static final double HIGHEST = 0.4;

  @Override
  public Measurement measurement() {
    return tower.measurement();
  }

  @Override
  public List<String> channels() {
    return tower.channels();
  }

  @Override
  public double rate() {
    return tower.rate();
  }

  @Override
  public List<Signal> signals(Scene scene) {
    List<Signal> signals = tower.signals(scene);
    double turns = scene.point().rotorSpeed() / 60;
    List<BuiltBlade> built = blades.during(scene);
    double edge = meanFrequency(built, 2, turns);
    signals = shaken(signals, scene, Plane.SIDE_SIDE, edge - turns, 1);
    signals = shaken(signals, scene, Plane.SIDE_SIDE, edge + turns, 2);
    return shaken(signals, scene, Plane.FORE_AFT, meanFrequency(built, 1, turns), 3);
  }

  private static double meanFrequency(List<BuiltBlade> built, int mode, double turns) {
    return built.stream()
        .mapToDouble(blade -> blade.frequency(mode, 2 * Math.PI * turns))
        .average()
        .orElseThrow();
  }

  /** The higher a mode's {@code order}, the lower on the tower is its greatest motion. */
  private List<Signal> shaken(
      List<Signal> signals, Scene scene, Plane plane, double frequency, int order) {
    if (frequency > HIGHEST * rate()) {
      return signals;
    }
    SplittableRandom random = scene.seed().split("rotorModes").split(order).random();
    double[] ringing = ringing(frequency / rate(), signals.get(0).length(), random);
    return signals.stream()
        .map(
            signal -> {
              double seen = LEVEL * scene.point().turbulence() * seen(signal, scene, plane, order);
              return Signal.of(
                  signal.name(),
                  signal.quantity(),
                  signal.length(),
                  at -> signal.sample(at) + seen * ringing[at]);
            })
        .toList();
  }

  private double seen(Signal signal, Scene scene, Plane plane, int order) {
    Channel channel = measurement().channel(signal.name()).orElse(null);
    if (channel == null || signal.quantity() != Quantity.ACCELERATION) {
      return 0;
    }
    double share = channel.height().orElse(0) / top;
    return plane.seenAlong(channel.azimuth().orElse(0), scene.point().yaw())
        * share
        * Math.sin((1.4 + 0.4 * order) * share);
  }

  /** A resonator in white noise, of unit RMS; {@code cycles} is its frequency per sample. */
  private static double[] ringing(double cycles, int length, SplittableRandom random) {
    double memory = Math.exp(-2 * Math.PI * DAMPING * cycles);
    double cosine = memory * Math.cos(2 * Math.PI * cycles);
    double sine = memory * Math.sin(2 * Math.PI * cycles);
    double renewal = Math.sqrt(1 - memory * memory);
    double[] values = new double[length];
    double real = random.nextGaussian();
    double imaginary = random.nextGaussian();
    for (int at = 0; at < length; at++) {
      values[at] = real;
      real = cosine * real - sine * imaginary + renewal * random.nextGaussian();
      imaginary = sine * values[at] + cosine * imaginary + renewal * random.nextGaussian();
    }
    return values;
  }
}
