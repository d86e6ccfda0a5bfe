package io.windhover.monitor.rotor;

import io.windhover.api.recording.Condition;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.mechanics.rotor.RotorChannel.Role;
import io.windhover.mechanics.rotor.RotorDesign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The longest stretch of a recording in which the rotor runs, and how it is run.
 *
 * @param from its first index in the recording's series
 * @param speed in rad/s, as long as the stretch
 * @param pitch the collective demand, in radians
 * @param torque that of the generator on the rotor's shaft, in N·m
 */
record Running(int from, double[] speed, double[] pitch, double[] torque) {

  /** As multiples of the rated speed. The higher one keeps a generator's speed out. */
  private static final double SLOWEST = 0.3;

  private static final double FASTEST = 10;

  static Running in(RotorSignals signals, RotorDesign design) throws Obstacle {
    if (signals.length() == 0) {
      throw Obstacle.lasting("it is too short");
    }
    double[] speed = speed(signals);
    double[] pitch = pitch(signals);
    double rpm = Arrays.stream(speed).average().orElseThrow() / RotorDesign.RPM;
    if (rpm * RotorDesign.RPM > FASTEST * design.ratedSpeed()) {
      throw Obstacle.lasting(
          String.format(
              Locale.ROOT,
              "%.0f rpm is no speed for this rotor; check its unit and rotor.ratedSpeed",
              rpm));
    }
    int from = 0;
    int to = 0;
    for (int at = 0, begun = 0; at < speed.length; at++) {
      double share = speed[at] / design.ratedSpeed();
      if (!(share > SLOWEST && share < FASTEST && Aerodynamics.covers(pitch[at]))) {
        begun = at + 1;
      } else if (at + 1 - begun > to - from) {
        from = begun;
        to = at + 1;
      }
    }
    if (to == from) {
      throw Obstacle.passing("the rotor stands, idles or is feathered");
    }
    return new Running(
        from,
        Arrays.copyOfRange(speed, from, to),
        Arrays.copyOfRange(pitch, from, to),
        Arrays.copyOfRange(torque(signals, design, speed, pitch), from, to));
  }

  int length() {
    return speed.length;
  }

  /** This stretch of a series. */
  double[] cut(double[] series) {
    return Arrays.copyOfRange(series, from, from + length());
  }

  private static double[] speed(RotorSignals signals) throws Obstacle {
    RotorChannel own = new RotorChannel(Role.ROTOR_SPEED, RotorChannel.ROTOR, 0);
    RotorChannel gyroscope = new RotorChannel(Role.GX, RotorChannel.HUB, 0);
    double[] speed =
        signals.series(!signals.isFit(own) && signals.isFit(gyroscope) ? gyroscope : own);
    return Arrays.stream(speed).map(Math::abs).toArray();
  }

  /** Of the blades' own angles the median is taken, so it is the demand even if one is stuck. */
  private static double[] pitch(RotorSignals signals) throws Obstacle {
    RotorChannel collective = new RotorChannel(Role.PITCH, RotorChannel.ROTOR, 0);
    if (signals.isFit(collective)) {
      return signals.series(collective);
    }
    List<double[]> angles = new ArrayList<>();
    for (RotorChannel channel : signals.channels()) {
      if (channel.role() == Role.PITCH && signals.isFit(channel)) {
        angles.add(signals.series(channel));
      }
    }
    OptionalDouble mean = signals.conditions().get(Condition.PITCH);
    if (angles.isEmpty() && (mean.isEmpty() || signals.has(collective))) {
      return signals.series(collective);
    }
    return IntStream.range(0, signals.length())
        .mapToDouble(
            at ->
                angles.isEmpty()
                    ? Math.toRadians(mean.orElseThrow())
                    : Medians.of(angles.stream().mapToDouble(angle -> angle[at]).toArray()))
        .toArray();
  }

  private static double[] torque(
      RotorSignals signals, RotorDesign design, double[] speed, double[] pitch) throws Obstacle {
    RotorChannel channel = new RotorChannel(Role.TORQUE, RotorChannel.ROTOR, 0);
    return signals.isFit(channel)
        ? Arrays.stream(signals.series(channel)).map(each -> each * design.gearRatio()).toArray()
        : IntStream.range(0, speed.length)
            .mapToDouble(at -> design.usualTorque(speed[at], pitch[at]))
            .toArray();
  }
}
