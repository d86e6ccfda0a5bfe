package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.numerics.inertial.Attitude;
import io.windhover.numerics.inertial.Navigator;
import io.windhover.numerics.inertial.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.stat.StatUtils;

/**
 * Where an inertial unit was, and how turned, at each index of the running stretch. The origin is
 * the mean place of the hub, z is up, and the heading is whatever it was at the start.
 */
record Track(List<Vector3> positions, List<Attitude> attitudes) {

  /** The filters start rough, and what they give in these first seconds is not used. */
  static final double SETTLING = 20;

  private static final double LEAST_RATE = 9.9;

  /** A unit that is on average further from its aid, as a share of the radius, has gone astray. */
  private static final double ASTRAY = 0.012;

  private static final Navigator.Doubt AT_REST = new Navigator.Doubt(0.3, 0.3, 0.05, 0.1, 0.004);
  private static final Navigator.Doubt STEADY = new Navigator.Doubt(0, 0.005, 2e-4, 5e-4, 2e-5);

  /** The tower's sway is the noise of this aid. */
  private static final Navigator.Fix AT_ORIGIN = new Navigator.Fix(Vector3.ZERO, 0.4, 0, 0);

  /** The RMS motion along the unit's x axis and across it, in m. */
  record Sway(double foreAft, double sideSide) {}

  /** Of the unit on hub or nacelle, which the foundation holds in place. */
  static Track held(InertialAxes axes, double rate, RotorDesign design, String name)
      throws Obstacle {
    Attitude level = Attitude.between(axes.at(0).force(), Vector3.UNIT_Z);
    Navigator navigator = new Navigator(Vector3.ZERO, Vector3.ZERO, level, AT_REST, STEADY);
    return follow(axes, navigator, index -> AT_ORIGIN, rate, design, name);
  }

  /** {@code aid} is asked at each index, once the navigator has come so far. */
  static Track follow(
      InertialAxes axes,
      Navigator navigator,
      IntFunction<Navigator.Fix> aid,
      double rate,
      RotorDesign design,
      String name)
      throws Obstacle {
    if (rate < LEAST_RATE) {
      throw Obstacle.lasting("inertial units need a rate of at least 10 Hz");
    }
    Track track = new Track(new ArrayList<>(), new ArrayList<>());
    double[] misses = new double[axes.length()];
    for (int index = 0; index < misses.length; index++) {
      axes.advance(navigator, index);
      misses[index] = navigator.aid(aid.apply(index));
      track.positions.add(navigator.position());
      track.attitudes.add(navigator.attitude());
    }
    double miss = Arrays.stream(misses).skip((long) (SETTLING * rate)).average().orElse(0);
    if (!(miss < ASTRAY * design.radius())) {
      throw Obstacle.lasting(
          "the inertial unit "
              + name
              + " does not move as its place allows; check its axes and units");
    }
    return track;
  }

  Sway sway(double rate) {
    int first = (int) (SETTLING * rate);
    double[] along = new double[positions.size() - first];
    double[] across = new double[along.length];
    for (int at = 0; at < along.length; at++) {
      Vector3 shaft = attitudes.get(first + at).toFrame(Vector3.UNIT_X);
      Vector3 side = Vector3.UNIT_Z.cross(shaft).direction();
      along[at] = positions.get(first + at).dot(side.cross(Vector3.UNIT_Z));
      across[at] = positions.get(first + at).dot(side);
    }
    return new Sway(Math.sqrt(StatUtils.variance(along)), Math.sqrt(StatUtils.variance(across)));
  }
}
