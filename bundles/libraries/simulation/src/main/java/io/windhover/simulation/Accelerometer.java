package io.windhover.simulation;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.hipparchus.stat.StatUtils;

/** A sensor on the housing of a gearbox, a generator or a bearing. */
final class Accelerometer {

  /** The share that reaches it of a stage's running, and of damage, that it does not watch. */
  private static final double FAR_STAGE = 0.3;

  private static final double FAR_DAMAGE = 0.1;

  /** Its own noise as an RMS, and the amplitudes of what its cable picks up, in m/s². */
  private static final double OWN_NOISE = 0.004;

  private static final double HUM = 0.003;
  private static final double SWITCHING = 0.08;

  /** In Hz. The converter's line has sidebands at twice the grid's frequency. */
  private static final double GRID = 50;

  private static final double CONVERTER = 2500;

  /**
   * A stray blow, as from a yaw brake or a loose cover.
   *
   * @param index the sample of the rotation at which it falls
   * @param crest its peak, as a multiple of the healthy signal's RMS
   * @param pitch about where it rings, in Hz
   */
  record Knock(int index, double crest, double pitch) {}

  private final String name;
  private final Set<String> watched;
  private final SimulatedDrivetrain machine;
  private final Seed build;
  private final Housing housing;

  /** {@code watched} names the parts near it; if none, all are. */
  Accelerometer(String name, Set<String> watched, SimulatedDrivetrain machine, double rate) {
    this.name = name;
    this.watched = Set.copyOf(watched);
    this.machine = machine;
    build = machine.build().split("sensors").split(name);
    housing = new Housing(machine.resonances(), rate, build.split("housing").random());
  }

  boolean hearsBlows() {
    return housing.rings();
  }

  /** {@code seed} is the measurement's in this recording, and so the same for all its sensors. */
  Signal sense(Scene scene, Rotation rotation, List<Knock> knocks, Seed seed) {
    SplittableRandom random = seed.split("sensors").split(name).random();
    boolean turning = scene.point().producing();
    double[] signal = turning ? running(scene, rotation, random) : new double[rotation.length()];
    addElectronics(signal, rotation.rate(), turning, random);
    double healthy = rms(signal, rotation);
    if (turning) {
      addDamage(signal, healthy, scene, rotation, seed.split("damage"));
    }
    for (Knock knock : knocks) {
      double[] blow = new double[signal.length];
      blow[knock.index] = 1;
      double[] ringing = housing.strike(blow, knock.pitch);
      double peak = Arrays.stream(ringing).map(Math::abs).max().orElseThrow();
      Vectors.addTo(signal, knock.crest * healthy / peak, ringing);
    }
    int lead = rotation.lead();
    return Signal.of(name, Quantity.ACCELERATION, signal.length - lead, at -> signal[lead + at]);
  }

  private double[] running(Scene scene, Rotation rotation, SplittableRandom random) {
    Running running =
        new Running(
            machine.description(), rotation, stage -> watches(stage.name()) ? 1 : FAR_STAGE, build);
    double speedShare = rotation.meanSpeed() / machine.ratedSpeed();
    double torque = Math.min(1, scene.point().powerShare() / speedShare);
    return housing.pass(running.excitation(machine.ratedSpeed(), torque, random));
  }

  private void addDamage(
      double[] signal, double healthy, Scene scene, Rotation rotation, Seed seed) {
    Map<Signature, Double> amplitudes = DrivetrainFault.amplitudes(scene.faults(), scene.index());
    amplitudes.forEach(
        (signature, amplitude) -> {
          if (amplitude > 0) {
            double[] blows = Impacts.of(signature, rotation, machine.build(), seed);
            // A slow part may not strike at all during a short recording.
            if (rms(blows, rotation) > 0) {
              double[] ringing = housing.strike(blows, Impacts.pitch(signature, machine));
              double wanted = healthy * amplitude * (watches(signature.part()) ? 1 : FAR_DAMAGE);
              Vectors.addTo(signal, wanted / rms(ringing, rotation), ringing);
            }
          }
        });
  }

  /** These lines keep their frequency while the shafts wander. */
  private static void addElectronics(
      double[] signal, double rate, boolean converting, SplittableRandom random) {
    Waveform pickup = new Waveform(GRID / rate).add(1, HUM, random.nextDouble());
    if (converting && CONVERTER + 2 * GRID < Housing.HIGHEST * rate) {
      int harmonic = (int) (CONVERTER / GRID);
      double phase = random.nextDouble();
      pickup.add(harmonic, SWITCHING, phase);
      pickup.add(harmonic - 2, 0.3 * SWITCHING, phase).add(harmonic + 2, 0.3 * SWITCHING, phase);
    }
    for (int index = 0; index < signal.length; index++) {
      signal[index] += pickup.at(index) + OWN_NOISE * random.nextGaussian();
    }
  }

  private boolean watches(String part) {
    return watched.isEmpty() || watched.contains(part);
  }

  /** Over the recording, without the lead. */
  private static double rms(double[] values, Rotation rotation) {
    int samples = values.length - rotation.lead();
    return Math.sqrt(StatUtils.sumSq(values, rotation.lead(), samples) / samples);
  }
}
