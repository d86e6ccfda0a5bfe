package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.mechanics.rotor.RotorChannel.Role;
import io.windhover.numerics.inertial.Navigator;
import io.windhover.numerics.inertial.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The six channels of one inertial unit, over the stretch in which the rotor runs. */
final class InertialAxes {

  private final List<RotorSignals.Sensor> sensors = new ArrayList<>();
  private final int stride;
  private final int first;
  private final double interval;
  private final int length;

  /** The unit at that place: a blade's number and a span, or hub or nacelle. */
  InertialAxes(RotorSignals signals, Running running, int blade, double span) throws Obstacle {
    for (Role role : Role.INERTIAL) {
      sensors.add(signals.sensor(new RotorChannel(role, blade, span)));
    }
    stride = signals.stride();
    first = running.from() * stride + stride / 2;
    interval = 1 / (signals.rate() * stride);
    length = running.length();
  }

  /** Of the running stretch. */
  int length() {
    return length;
  }

  /** At that index of the stretch. */
  Navigator.Sample at(int index) {
    return sample(first + index * stride);
  }

  /** The mean rate over the first so many indices. */
  Vector3 meanRate(int indices) {
    int count = Math.min(indices, length);
    return IntStream.range(0, count)
        .mapToObj(index -> at(index).rate().times(1.0 / count))
        .reduce(Vector3.ZERO, Vector3::plus);
  }

  /** Integrates every sample from the index before up to this one. */
  void advance(Navigator navigator, int index) {
    if (index > 0) {
      Navigator.Sample before = at(index - 1);
      for (int step = 1; step <= stride; step++) {
        Navigator.Sample next = sample(first + (index - 1) * stride + step);
        navigator.advance(before, next, interval);
        before = next;
      }
    }
  }

  private Navigator.Sample sample(int at) {
    return new Navigator.Sample(triad(0, at), triad(3, at));
  }

  private Vector3 triad(int axis, int at) {
    return new Vector3(
        sensors.get(axis).at(at), sensors.get(axis + 1).at(at), sensors.get(axis + 2).at(at));
  }
}
