package io.windhover.simulation.rotor;

import io.windhover.api.turbine.Quantity;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.numerics.inertial.Attitude;
import io.windhover.numerics.inertial.Vector3;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Reads a {@link Motion} as the channels of a {@code blades} measurement do. */
public final class RotorSensors {

  /** A deflection sensor's gain: its deviation for life, and from one recording to the next. */
  private static final double GAIN = 0.01;

  private static final double GAIN_WANDER = 0.002;

  /** Its zero likewise, and its noise, as shares of its span: 1e-4 is 6 mm on a 60 m blade. */
  private static final double ZERO = 5e-4;

  private static final double ZERO_WANDER = 1e-4;
  private static final double NOISE = 1.5e-4;

  /** As a share of the rated speed. */
  private static final double SPEED_NOISE = 0.002;

  private final Motion motion;
  private final double misalignment;
  private final int samples;
  private final int stride;
  private final Function<String, SplittableRandom> build;
  private final Function<String, SplittableRandom> chance;
  private final Map<String, double[][]> units = new HashMap<>();

  /**
   * Takes every {@code stride}th step.
   *
   * @param misalignment the deviation of each inertial unit's mounting, in radians
   * @param build by a sensor's name, what draws the errors that it has for life
   * @param chance likewise, for those of this recording
   */
  public RotorSensors(
      Motion motion,
      double misalignment,
      int samples,
      int stride,
      Function<String, SplittableRandom> build,
      Function<String, SplittableRandom> chance) {
    this.motion = motion;
    this.misalignment = misalignment;
    this.samples = samples;
    this.stride = stride;
    this.build = build;
    this.chance = chance;
  }

  /** In the SI unit of the channel's quantity, with its sensor's errors. */
  public double[] read(RotorChannel channel) {
    String place = channel.blade() + "@" + channel.span();
    int axis = RotorChannel.Role.INERTIAL.indexOf(channel.role());
    if (axis >= 0) {
      return units
          .computeIfAbsent(
              place,
              key ->
                  InertialUnit.sense(
                      motion,
                      channel,
                      misalignment,
                      samples,
                      stride,
                      build.apply(key),
                      chance.apply(key)))[axis];
    }
    double[] values = truth(channel);
    SplittableRandom random = chance.apply(channel.role() + place);
    if (channel.role() == RotorChannel.Role.ROTOR_SPEED) {
      double noise = SPEED_NOISE * motion.design().ratedSpeed() / (2 * Math.PI);
      Arrays.setAll(values, at -> values[at] + noise * random.nextGaussian());
    } else if (channel.role().usualUnit().quantity() == Quantity.DISPLACEMENT) {
      SplittableRandom lasting = build.apply(channel.role() + place);
      double gain = 1 + GAIN * lasting.nextGaussian() + GAIN_WANDER * random.nextGaussian();
      double zero = ZERO * lasting.nextGaussian() + ZERO_WANDER * random.nextGaussian();
      Arrays.setAll(
          values,
          at -> gain * values[at] + channel.span() * (zero + NOISE * random.nextGaussian()));
    }
    return values;
  }

  /** What a perfect sensor would read; not for the axes of inertial units. */
  public double[] truth(RotorChannel channel) {
    IntToDoubleFunction value =
        switch (channel.role()) {
          case ROTOR_SPEED -> step -> motion.at(step).speed() / (2 * Math.PI);
          case PITCH -> step -> motion.at(step).demand();
          case TORQUE -> step -> motion.at(step).torque() / motion.design().gearRatio();
          case FLAP -> along(Vector3.UNIT_X, channel, false);
          case EDGE -> along(Vector3.UNIT_Y, channel, false);
          case OUT_OF_PLANE -> along(Vector3.UNIT_X, channel, true);
          case IN_PLANE -> along(Vector3.UNIT_Y, channel, true);
          case AX, AY, AZ, GX, GY, GZ ->
              throw new IllegalArgumentException("no truth is kept of " + channel);
        };
    return IntStream.range(0, samples).map(sample -> sample * stride).mapToDouble(value).toArray();
  }

  private IntToDoubleFunction along(Vector3 axis, RotorChannel channel, boolean ofHub) {
    IntFunction<Vector3> deflection = motion.deflection(channel.blade(), channel.span());
    if (!ofHub) {
      return step -> axis.dot(deflection.apply(step));
    }
    return step -> {
      double pitch = motion.at(step).blades().get(channel.blade() - 1).pitch();
      return axis.dot(Attitude.aboutZ(-pitch).toFrame(deflection.apply(step)));
    };
  }
}
