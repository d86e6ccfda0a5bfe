package io.windhover.simulation;

import io.windhover.mechanics.drivetrain.FaultKind;
import io.windhover.mechanics.drivetrain.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The blows of one fault during one recording, which every sensor hears at the same times. */
final class Impacts {

  /** A bearing's order is off by up to this share for life, and by the next in each recording. */
  private static final double LASTING_SLIP = 0.015;

  private static final double PASSING_SLIP = 0.004;

  /** The deviation of each gap between a bearing's blows, as a share. Its errors add up. */
  private static final double BEARING_JITTER = 0.01;

  /** That of each of a tooth's blows from its place, as a share of the gap. These do not add up. */
  private static final double TOOTH_JITTER = 0.003;

  private static final double FORCE_SCATTER = 0.25;

  /** How deeply the loaded zone, or the way to the sensor, changes the force; and all else. */
  private static final double DEEP = 0.9;

  private static final double SHALLOW = 0.3;

  /** A damaged element is heard this much more weakly on the race that is further away. */
  private static final double FAR_RACE = 0.6;

  /** Blows ring at about this multiple of their rate, since faster parts strike more sharply. */
  private static final double PITCH = 20;

  private Impacts() {}

  /** About where this fault rings, in Hz. */
  static double pitch(Signature signature, SimulatedDrivetrain drivetrain) {
    SplittableRandom random = drivetrain.build().split("pitch").split(signature.words()).random();
    return PITCH * signature.order() * drivetrain.ratedSpeed() * Running.scatter(random, 0.4);
  }

  /** The force at each sample of the rotation, in no set scale. */
  static double[] of(Signature signature, Rotation rotation, Seed build, Seed recording) {
    SplittableRandom random = recording.split(signature.words()).random();
    double slip = 1;
    if (signature.slips()) {
      slip += LASTING_SLIP * build.split(signature.words()).random().nextDouble(-1, 1);
      slip += PASSING_SLIP * random.nextDouble(-1, 1);
    }
    List<Waveform> swells = swells(signature, slip, random);
    double gap = 1 / (signature.order() * slip);
    double first = rotation.angle(0);
    double last = rotation.angle(rotation.length() - 1);
    double[] force = new double[rotation.length()];
    double due = first + gap * random.nextDouble();
    for (long count = 0; due < last; count++) {
      double angle = signature.slips() ? due : due + gap * TOOTH_JITTER * random.nextGaussian();
      double size = Running.scatter(random, FORCE_SCATTER);
      for (Waveform swell : swells) {
        size *= 1 + swell.at(due);
      }
      if (signature.fault() == FaultKind.ELEMENT && count % 2 == 1) {
        size *= FAR_RACE;
      }
      if (angle >= first && angle < last) {
        add(force, rotation.indexOf(angle), size);
      }
      due += gap * (signature.slips() ? 1 + BEARING_JITTER * random.nextGaussian() : 1);
    }
    return force;
  }

  private static List<Waveform> swells(Signature signature, double slip, SplittableRandom random) {
    List<Waveform> swells = new ArrayList<>();
    for (double order : signature.sidebands()) {
      // A ring's damage stays in one place, and an element travels with the slipping cage.
      boolean travels = swells.isEmpty() && signature.fault() != FaultKind.RING;
      boolean caged = swells.isEmpty() && signature.fault() == FaultKind.ELEMENT;
      swells.add(
          new Waveform(caged ? order * slip : order)
              .add(1, travels ? DEEP : SHALLOW, random.nextDouble()));
    }
    return swells;
  }

  private static void add(double[] force, double position, double size) {
    int before = Math.min((int) position, force.length - 2);
    force[before] += size * (before + 1 - position);
    force[before + 1] += size * (position - before);
  }
}
