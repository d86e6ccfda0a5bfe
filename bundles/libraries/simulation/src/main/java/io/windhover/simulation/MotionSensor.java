package io.windhover.simulation;

import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import io.windhover.mechanics.Tower;
import java.util.ArrayList;
import java.util.List;

/** One horizontal axis of an accelerometer, a velocity sensor or a displacement sensor. */
record MotionSensor(String name, Quantity quantity, double height, double azimuth) {

  private static final List<Quantity> BY_INTEGRATIONS =
      List.of(Quantity.ACCELERATION, Quantity.VELOCITY, Quantity.DISPLACEMENT);

  /** The measurement's channels; without any, four pairs of accelerometers up the tower. */
  static List<MotionSensor> of(Measurement measurement, Tower tower) {
    if (!measurement.channels().isEmpty()) {
      return measurement.channels().stream().map(channel -> of(channel, tower)).toList();
    }
    List<MotionSensor> sensors = new ArrayList<>();
    for (int percent : new int[] {100, 75, 50, 25}) {
      double height = tower.height() * percent / 100;
      sensors.add(new MotionSensor("n" + percent, Quantity.ACCELERATION, height, 0));
      sensors.add(new MotionSensor("e" + percent, Quantity.ACCELERATION, height, 90));
    }
    return sensors;
  }

  private static MotionSensor of(Channel channel, Tower tower) {
    Quantity quantity = channel.unit().map(Unit::quantity).orElse(Quantity.ACCELERATION);
    if (!BY_INTEGRATIONS.contains(quantity)) {
      throw channel
          .settings()
          .get("unit")
          .error(
              "the simulator makes acceleration, velocity and displacement only; leave this channel out");
    }
    if (channel.height().isEmpty() || channel.azimuth().isEmpty()) {
      throw channel.settings().error("needs a height and an azimuth to be simulated; add them");
    }
    tower.checkHeight(channel);
    return new MotionSensor(
        channel.name(), quantity, channel.height().getAsDouble(), channel.azimuth().getAsDouble());
  }

  /** How often an acceleration is integrated to give what this sensor measures. */
  int integrations() {
    return BY_INTEGRATIONS.indexOf(quantity);
  }
}
