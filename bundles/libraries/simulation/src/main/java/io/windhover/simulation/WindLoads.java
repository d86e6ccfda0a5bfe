package io.windhover.simulation;

import io.windhover.mechanics.BendingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * What wind and rotor do to the tower during one recording. The shapes of the spectra are textbook
 * forms; their sizes are chosen to give the vibration levels of a healthy 5 MW turbine.
 */
final class WindLoads {

  /** The length scale of the Kaimal spectrum, in metres. */
  private static final double EDDY_LENGTH = 340;

  /** Above this frequency in Hz, gusts are smaller than the rotor and partly average out. */
  private static final double ROTOR_CORNER = 0.012;

  /** Uneven inflow tilts the rotor like the thrust on this lever, as a share of tower height. */
  private static final double TILT_LEVER = 0.012;

  /** Gusts, and the wakes of the blades, act on the wall at these shares of the height. */
  private static final double[] WALL_HEIGHTS = {0.4, 0.7};

  /** The force at each of them per m/s of gust, in N·s/m. */
  private static final double WALL_SLOPE = 2400;

  /** The amplitude of the blade-passing force, as the gust in m/s that would cause it. */
  private static final double BLADE_PASSING = 0.035;

  /** That force acts so far above the top, as a share of tower height. */
  private static final double BLADE_LEVER = 0.1;

  /** Sideways loads at the top, as a share of the fore-aft ones. */
  private static final double SIDEWAYS = 0.35;

  /** The mean thrust is greatest at rated wind, and falls as the blades pitch; in N and m/s. */
  private static final double RATED_THRUST = 720e3;

  private static final double RATED_WIND = 11.4;

  /** The drag of a parked rotor, in N·s²/m². */
  private static final double PARKED_DRAG = 100;

  /** The weight of the rotor bends the tower towards it by so many N·m. */
  private static final double OVERHANG = 1.5e6;

  /**
   * A force or a moment.
   *
   * @param work the displacement or slope of a mode that it acts on
   */
  record Load(double[] spectrum, ToDoubleFunction<BendingMode> work) {}

  private final Grid grid;
  private final double top;
  private final double thrustSlope;
  private final double wallSlope;
  private final double meanThrust;
  private final double overhang;
  private final Rotor rotor;
  private final double[] gusts;
  private final double[] rotorGusts;

  WindLoads(Grid grid, SimulatedTower tower, Scene scene) {
    this.grid = grid;
    OperatingPoint point = scene.point();
    top = tower.description().height();
    thrustSlope = tower.loadScale() * point.thrustSlope();
    wallSlope = tower.loadScale() * WALL_SLOPE;
    meanThrust = tower.loadScale() * meanThrust(point);
    overhang = tower.loadScale() * OVERHANG;
    rotor = new Rotor(grid, point.rotorSpeed(), scene.seed().split("rotor"));
    gusts = new double[grid.lines()];
    rotorGusts = new double[gusts.length];
    double passage = EDDY_LENGTH / point.wind();
    double variance = point.turbulence() * point.turbulence();
    for (int line = 1; line < gusts.length; line++) {
      double frequency = grid.frequency(line);
      gusts[line] = 4 * variance * passage / Math.pow(1 + 6 * frequency * passage, 5.0 / 3);
      rotorGusts[line] = gusts[line] / (1 + Math.pow(frequency / ROTOR_CORNER, 4.0 / 3));
    }
  }

  /** The steady force on a mode. Fore-aft is positive towards the wind. */
  double steady(Plane plane, BendingMode mode) {
    return plane == Plane.FORE_AFT
        ? overhang * mode.slope(top) - meanThrust * mode.displacement(top)
        : 0;
  }

  List<Load> in(Plane plane, SplittableRandom random) {
    double thrust = thrustSlope * (plane == Plane.FORE_AFT ? 1 : SIDEWAYS);
    List<Load> loads = new ArrayList<>();
    loads.add(new Load(grid.noise(rotorGusts, thrust, random), mode -> mode.displacement(top)));
    loads.add(
        new Load(grid.noise(gusts, thrust * TILT_LEVER * top, random), mode -> mode.slope(top)));
    for (double share : WALL_HEIGHTS) {
      double[] force = grid.noise(gusts, wallSlope, random);
      loads.add(new Load(force, mode -> mode.displacement(share * top)));
    }
    loads.add(
        new Load(
            rotor.periodicLoad(thrust * BLADE_PASSING, plane == Plane.FORE_AFT ? 0 : Math.PI / 2),
            mode -> mode.displacement((1 + BLADE_LEVER) * top)));
    return loads;
  }

  private static double meanThrust(OperatingPoint point) {
    double share = point.wind() / RATED_WIND;
    return point.producing()
        ? RATED_THRUST * Math.min(share * share, 1 / share)
        : PARKED_DRAG * point.wind() * point.wind();
  }
}
