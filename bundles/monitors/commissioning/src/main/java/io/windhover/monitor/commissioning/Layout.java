package io.windhover.monitor.commissioning;

import io.windhover.api.monitor.Data;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.util.MathArrays;

/**
 * The accelerometers whose place is described.
 *
 * @param sensors from the top down
 * @param pairs the highest few; each can serve as the reference for all other sensors
 */
record Layout(List<Layout.Sensor> sensors, List<Layout.Pair> pairs) {

  private static final int MAX_PAIRS = 4;

  /** In metres. */
  private static final double SAME_HEIGHT = 0.5;

  /** The sine of the least angle within a pair. */
  private static final double LEAST_SINE = 0.86;

  /** With its height in metres and its azimuth in radians. */
  record Sensor(String name, double height, double azimuth, double scale) {}

  /** Two sensors that together give the motion of their level. */
  record Pair(Sensor one, Sensor other) {

    boolean has(Sensor sensor) {
      return one.equals(sensor) || other.equals(sensor);
    }

    /** The motion along a compass direction in radians, from a series of each of the two. */
    double[] along(double direction, double[] first, double[] second) {
      double spread = Math.sin(other.azimuth - one.azimuth);
      return MathArrays.ebeAdd(
          MathArrays.scale(Math.sin(other.azimuth - direction) / spread, first),
          MathArrays.scale(Math.sin(direction - one.azimuth) / spread, second));
    }

    String names() {
      return one.name + " and " + other.name;
    }
  }

  static Layout of(Measurement measurement) {
    List<Sensor> sensors =
        measurement.channels().stream()
            .filter(channel -> channel.height().isPresent() && channel.azimuth().isPresent())
            .filter(
                channel ->
                    channel
                        .unit()
                        .map(unit -> unit.quantity() == Quantity.ACCELERATION)
                        .orElse(true))
            .map(
                channel ->
                    new Sensor(
                        channel.name(),
                        channel.height().getAsDouble(),
                        Math.toRadians(channel.azimuth().getAsDouble()),
                        channel.scale()))
            .sorted(Comparator.comparingDouble(Sensor::height).reversed())
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (Sensor one : sensors) {
      for (Sensor other : sensors) {
        if (Math.abs(one.height - other.height) <= SAME_HEIGHT
            && Math.abs(Math.sin(other.azimuth - one.azimuth)) >= LEAST_SINE
            && pairs.size() < MAX_PAIRS
            && pairs.stream().noneMatch(pair -> pair.has(one) || pair.has(other))) {
          pairs.add(new Pair(one, other));
        }
      }
    }
    return new Layout(sensors, List.copyOf(pairs));
  }

  /** All that evidence depends on. */
  Data toData() {
    return Data.EMPTY
        .withTexts("names", sensors.stream().map(Sensor::name).toList())
        .with(
            "places",
            sensors.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.height, each.azimuth, each.scale))
                .toArray());
  }
}
