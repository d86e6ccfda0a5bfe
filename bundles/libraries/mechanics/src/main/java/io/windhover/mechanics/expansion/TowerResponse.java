package io.windhover.mechanics.expansion;

import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Tower;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * The shapes in which a tower can respond at each of a ladder of frequencies, and how far each kind
 * of sensor is trusted there. Immutable.
 *
 * <p>Each shape is the answer to one likely load: a force and a moment on the top, and forces on
 * the wall. It is the static deflection plus what the modes add by resonance. So far under the
 * first mode the shapes are static ones, and near a mode they are that mode.
 */
public final class TowerResponse {

  private static final int ELEMENTS = 40;
  private static final int MODES = 8;

  /** The ladder ends at this mode. */
  private static final int HIGHEST_MODE = 5;

  private static final int RUNGS_PER_OCTAVE = 6;

  /** Far above the true damping, so that a mode need not be where the model has it. */
  private static final double DAMPING = 0.1;

  /** Beside the force on the top: its moment's lever over the height, and each wall force. */
  private static final double LEVER = 0.1;

  private static final double WALL_FORCE = 0.2;
  private static final double[] WALL_HEIGHTS = {0.25, 0.5, 0.75};

  /** What calibration and model leave in doubt of a reading. */
  private static final double DOUBT = 0.02;

  /** The reading at a node is taken to be this share of the greatest along the tower. */
  private static final double FLOOR = 0.2;

  private static final double GRAVITY = 9.80665;

  /** A load of its likely size: its static deflection, and how much of each mode that holds. */
  private record Load(double size, BendingMode deflection, double[] shares) {}

  private final double top;
  private final List<BendingMode> modes;
  private final List<Load> loads = new ArrayList<>();
  private final double[] rungs;

  public TowerResponse(Tower tower) {
    top = tower.height();
    BeamModel beam = BeamModel.of(tower, ELEMENTS);
    modes = beam.modes(MODES);
    loads.add(
        load(1, beam.underForce(top), modes.stream().mapToDouble(each -> each.displacement(top))));
    loads.add(
        load(
            LEVER * top,
            beam.underTopMoment(),
            modes.stream().mapToDouble(each -> each.slope(top))));
    for (double share : WALL_HEIGHTS) {
      DoubleStream work = modes.stream().mapToDouble(each -> each.displacement(share * top));
      loads.add(load(WALL_FORCE, beam.underForce(share * top), work));
    }
    // The first octave has no rungs within it, so that the slow band fades out over all of it.
    double highest = modes.get(HIGHEST_MODE - 1).frequency();
    double step = Math.pow(2, 1.0 / RUNGS_PER_OCTAVE);
    rungs =
        DoubleStream.concat(
                DoubleStream.of(slowLimit() / 2),
                DoubleStream.iterate(slowLimit(), each -> each < highest, each -> each * step))
            .toArray();
  }

  /** In Hz. */
  public double firstFrequency() {
    return modes.get(0).frequency();
  }

  /** Under this frequency in Hz, integrated acceleration is mostly drift and tilt. */
  double slowLimit() {
    return firstFrequency() / 3;
  }

  /** Rising, in Hz. The first stands for the whole slow band. */
  double[] rungs() {
    return rungs.clone();
  }

  /**
   * By rung, what the probe reads of each shape as it bends north, and as it bends east. Velocity
   * and acceleration are taken as integrated to displacement.
   */
  double[][] shapes(Probe probe) {
    double north = Math.cos(Math.toRadians(probe.azimuth()));
    double east = Math.sin(Math.toRadians(probe.azimuth()));
    return Stream.of(inPlane(probe.kind(), probe.height()))
        .map(
            shapes -> {
              double[] both = new double[2 * shapes.length];
              Arrays.setAll(both, at -> shapes[at / 2] * (at % 2 == 0 ? north : east));
              return both;
            })
        .toArray(double[][]::new);
  }

  /** By rung, how much the probe is likely to read. */
  double[] sizes(Probe probe) {
    double[][] own = inPlane(probe.kind(), probe.height());
    List<double[][]> along =
        DoubleStream.of(0, top / 2, top).mapToObj(at -> inPlane(probe.kind(), at)).toList();
    double[] sizes = new double[rungs.length];
    for (int rung = 0; rung < sizes.length; rung++) {
      double greatest = 0;
      for (double[][] shapes : along) {
        greatest = Math.max(greatest, length(shapes[rung]));
      }
      sizes[rung] = Math.hypot(length(own[rung]), FLOOR * greatest);
    }
    return sizes;
  }

  /** By rung, the doubt in what the probe reads; infinite where it is of no use. */
  double[] doubts(Probe probe) {
    double[] doubts = sizes(probe);
    Arrays.setAll(doubts, rung -> DOUBT * doubts[rung] * distrust(probe.kind(), rung));
    return doubts;
  }

  private double distrust(Probe.Kind kind, int rung) {
    double never = Double.POSITIVE_INFINITY;
    return switch (kind) {
      case MOMENT -> 1;
      // Past the second mode a tower moves by less than such a sensor's noise.
      case DISPLACEMENT -> rungs[rung] < 1.5 * modes.get(1).frequency() ? 1 : never;
      // An inclinometer feels acceleration too, and thrust tells nothing of resonance.
      case TILT, THRUST -> rung <= 1 ? 1 : never;
      case VELOCITY, ACCELERATION, SPECIFIC_FORCE ->
          rung == 0 ? never : 1 + Math.pow(firstFrequency() / rungs[rung], 2);
    };
  }

  /** By rung, the real and the imaginary part of the response to each load. */
  private double[][] inPlane(Probe.Kind kind, double height) {
    double[][] shapes = sum(kind, height);
    if (kind == Probe.Kind.SPECIFIC_FORCE) {
      double[][] tilts = sum(Probe.Kind.TILT, height);
      for (int rung = 0; rung < rungs.length; rung++) {
        for (int shape = 0; shape < shapes[rung].length; shape++) {
          shapes[rung][shape] += GRAVITY * tilts[rung][shape] / Math.pow(omega(rungs[rung]), 2);
        }
      }
    }
    return shapes;
  }

  private double[][] sum(Probe.Kind kind, double height) {
    double[] modal = modes.stream().mapToDouble(mode -> read(kind, height, mode)).toArray();
    double[][] shapes = new double[rungs.length][2 * loads.size()];
    for (int index = 0; index < loads.size(); index++) {
      Load load = loads.get(index);
      boolean itself = kind == Probe.Kind.THRUST && index == 0;
      double still = itself ? 1 : read(kind, height, load.deflection);
      for (int rung = 0; rung < rungs.length; rung++) {
        double real = still;
        double imaginary = 0;
        for (int mode = 0; mode < MODES && rung > 0; mode++) {
          double ratio = rungs[rung] / modes.get(mode).frequency();
          double spring = 1 - ratio * ratio;
          double dashpot = 2 * DAMPING * ratio;
          double squared = spring * spring + dashpot * dashpot;
          real += modal[mode] * load.shares[mode] * (spring / squared - 1);
          imaginary += modal[mode] * load.shares[mode] * dashpot / squared;
        }
        shapes[rung][2 * index] = load.size * real;
        shapes[rung][2 * index + 1] = load.size * imaginary;
      }
    }
    return shapes;
  }

  private static double read(Probe.Kind kind, double height, BendingMode shape) {
    return switch (kind) {
      case DISPLACEMENT, VELOCITY, ACCELERATION, SPECIFIC_FORCE -> shape.displacement(height);
      case TILT -> shape.slope(height);
      case MOMENT -> shape.moment(height);
      case THRUST -> 0;
    };
  }

  private Load load(double size, BendingMode deflection, DoubleStream work) {
    double[] shares = work.toArray();
    Arrays.setAll(shares, at -> shares[at] / Math.pow(omega(modes.get(at).frequency()), 2));
    return new Load(size, deflection, shares);
  }

  private static double omega(double frequency) {
    return 2 * Math.PI * frequency;
  }

  private static double length(double[] values) {
    return Math.sqrt(StatUtils.sumSq(values));
  }
}
