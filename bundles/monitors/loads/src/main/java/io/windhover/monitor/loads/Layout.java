package io.windhover.monitor.loads;

import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.Unit;
import io.windhover.mechanics.Tower;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The channels of one measurement as gauges, and as sensors on the tower. */
final class Layout {

  /** Further sensors add cost and no accuracy. */
  private static final int MAX_SENSORS = 64;

  /** In metres. */
  private static final double SAME_HEIGHT = 0.5;

  /**
   * A channel with a place.
   *
   * @param azimuth empty for a thrust, which acts along the wind
   * @param gravity whether, as an accelerometer, it feels the tower's tilt
   */
  record Placed(String name, double height, OptionalDouble azimuth, boolean gravity) {

    boolean isAt(double other) {
      return Math.abs(height - other) <= SAME_HEIGHT;
    }

    /** Its azimuth in radians. */
    double angle() {
      return Math.toRadians(azimuth.orElse(0));
    }
  }

  private final Measurement measurement;
  private final Optional<Tower> tower;
  private final Map<String, Gauge> gauges = new TreeMap<>();
  private final List<Placed> placed = new ArrayList<>();

  Layout(Turbine turbine, Measurement measurement) {
    this.measurement = measurement;
    boolean onTower = measurement.kind() == Measurement.Kind.STRUCTURE;
    tower = onTower ? Tower.of(turbine) : Optional.empty();
    // Where no channel has an azimuth, all are taken to be in one plane.
    boolean inLine = measurement.channels().stream().allMatch(each -> each.azimuth().isEmpty());
    for (Channel channel : measurement.channels()) {
      gauges.put(channel.name(), Gauge.read(channel, measurement, tower));
      boolean gravity = channel.settings().get("gravity").or(false).flag();
      Quantity quantity = channel.unit().map(Unit::quantity).orElse(Quantity.UNSPECIFIED);
      double height = channel.height().orElse(-1);
      OptionalDouble azimuth = inLine ? OptionalDouble.of(0) : channel.azimuth();
      if (onTower
          && tower.map(each -> each.reaches(height)).orElse(height >= 0)
          && quantity != Quantity.TEMPERATURE
          && (azimuth.isPresent() || quantity == Quantity.FORCE)
          && placed.size() < MAX_SENSORS) {
        placed.add(new Placed(channel.name(), height, azimuth, gravity));
      }
    }
  }

  Measurement measurement() {
    return measurement;
  }

  Optional<Tower> tower() {
    return tower;
  }

  List<Placed> placed() {
    return placed;
  }

  Optional<Placed> placed(String channel) {
    return placed.stream().filter(each -> each.name.equals(channel)).findFirst();
  }

  Gauge gauge(String channel) {
    return gauges.getOrDefault(channel, Gauge.PLAIN);
  }

  /** Whether the stress at that height can be told, while all sensors are well. */
  boolean sees(double height) {
    return tower.isPresent()
        ? !placed.isEmpty()
        : Ring.spans(placed.stream().filter(each -> each.isAt(height)).toList());
  }

  /** Changes with whatever changes the stress that this channel reads. */
  String calibration(String channel) {
    double scale = measurement.channel(channel).map(Channel::scale).orElse(1.0);
    return gauge(channel).figures() + " " + Figures.of(scale);
  }
}
