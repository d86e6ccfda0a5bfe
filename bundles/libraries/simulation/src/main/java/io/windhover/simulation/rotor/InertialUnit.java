package io.windhover.simulation.rotor;

import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.numerics.inertial.Attitude;
import io.windhover.numerics.inertial.Navigator;
import io.windhover.numerics.inertial.Vector3;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A calibrated MEMS unit of industrial grade. Each error is a deviation. */
final class InertialUnit {

  private static final double SCALE = 0.002;
  private static final double CROSS_AXIS = 0.001;

  /** The Earth's rate at 54° north, for a rotor that faces south. */
  private static final Vector3 EARTH = new Vector3(4.3e-5, 0, 5.9e-5);

  /** The time over which a bias wanders, in seconds. */
  private static final double WANDER_SECONDS = 300;

  /**
   * The errors of three like sensors.
   *
   * @param bias of each recording
   * @param wander of the bias within one
   * @param noise per root of a hertz
   */
  private record Grade(double bias, double wander, double noise) {}

  private static final Grade ACCELEROMETERS = new Grade(0.03, 0.003, 1.5e-3);
  private static final Grade GYROSCOPES =
      new Grade(Math.toRadians(0.1), Math.toRadians(0.005), Math.toRadians(0.01));

  private InertialUnit() {}

  /**
   * The specific forces in m/s², then the rates in turns a second, at every {@code stride}th step.
   *
   * @param misalignment of its mounting about each axis, in radians
   * @param build draws the errors that last for life
   */
  static double[][] sense(
      Motion motion,
      RotorChannel place,
      double misalignment,
      int samples,
      int stride,
      SplittableRandom build,
      SplittableRandom random) {
    Attitude mounting = Attitude.of(gaussian(build, misalignment));
    double rate = motion.rate();
    Triad accelerometers = new Triad(ACCELEROMETERS, rate / stride, build, random);
    Triad gyroscopes = new Triad(GYROSCOPES, rate / stride, build, random);
    IntFunction<Motion.Pose> path = motion.pose(place);
    double[][] axes = new double[6][samples];
    Motion.Pose after = path.apply(-1);
    for (int sample = 0; sample < samples; sample++) {
      int step = sample * stride;
      Motion.Pose before = stride == 2 ? after : path.apply(step - 1);
      Motion.Pose now = path.apply(step);
      after = path.apply(step + 1);
      Vector3 coming = now.position().minus(before.position()).times(rate);
      Vector3 going = after.position().minus(now.position()).times(rate);
      Vector3 force =
          going
              .minus(coming)
              .times(rate)
              .plus(EARTH.cross(coming.plus(going)))
              .minus(Navigator.GRAVITY);
      Vector3 turning =
          before
              .attitude()
              .turnTo(after.attitude())
              .times(rate / 2)
              .plus(now.attitude().toBody(EARTH));
      store(axes, 0, sample, accelerometers.read(mounting.toBody(now.attitude().toBody(force))));
      store(axes, 3, sample, gyroscopes.read(mounting.toBody(turning)).times(0.5 / Math.PI));
    }
    return axes;
  }

  private static void store(double[][] axes, int first, int sample, Vector3 value) {
    axes[first][sample] = value.x();
    axes[first + 1][sample] = value.y();
    axes[first + 2][sample] = value.z();
  }

  private static Vector3 gaussian(SplittableRandom random, double deviation) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(deviation);
  }

  /** Three sensors whose axes are not quite of unit length, nor at right angles. */
  private static final class Triad {
    private final List<Vector3> axes;
    private final Vector3 bias;
    private final double memory;
    private final double renewal;
    private final double noise;
    private final SplittableRandom random;
    private Vector3 wander = Vector3.ZERO;

    Triad(Grade grade, double rate, SplittableRandom build, SplittableRandom random) {
      this.random = random;
      axes =
          Stream.of(Vector3.UNIT_X, Vector3.UNIT_Y, Vector3.UNIT_Z)
              .map(
                  axis ->
                      axis.times(1 + SCALE * build.nextGaussian())
                          .plus(axis.cross(gaussian(build, CROSS_AXIS))))
              .toList();
      bias = gaussian(random, grade.bias);
      memory = Math.exp(-1 / (rate * WANDER_SECONDS));
      renewal = grade.wander * Math.sqrt(1 - memory * memory);
      noise = grade.noise * Math.sqrt(rate / 2);
    }

    Vector3 read(Vector3 truth) {
      wander = wander.times(memory).plus(gaussian(random, renewal));
      return new Vector3(axes.get(0).dot(truth), axes.get(1).dot(truth), axes.get(2).dot(truth))
          .plus(bias)
          .plus(wander)
          .plus(gaussian(random, noise));
    }
  }
}
