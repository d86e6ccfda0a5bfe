package io.windhover.monitor.loads;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.expansion.Probe;
import io.windhover.mechanics.expansion.TowerResponse;
import io.windhover.mechanics.expansion.VirtualSensors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * The sensors that one recording's virtual spots are told from.
 *
 * @param names of the channels, in the order of the sensors
 * @param slow whether any of them shows the slow band
 * @param doubtful whether they all look faulty. Then it is more likely the recording that is odd.
 */
record Sensing(
    Tower tower, VirtualSensors sensors, List<String> names, boolean slow, boolean doubtful) {

  private static final double MEGA = 1e6;

  /** A force under this share of the tower's height is that of a bolt or a tendon, not thrust. */
  private static final double TOP = 0.9;

  /** Empty if no sensor can be used. */
  static Optional<Sensing> of(Gauges gauges, Tower tower, TowerResponse response) {
    Map<String, VirtualSensors.Sensor> usable = new LinkedHashMap<>();
    for (Layout.Placed placed : gauges.layout().placed()) {
      sensor(placed, gauges, tower).ifPresent(sensor -> usable.put(placed.name(), sensor));
    }
    boolean doubtful = gauges.unfit().containsAll(usable.keySet());
    List<String> names =
        usable.keySet().stream()
            .filter(name -> doubtful || !gauges.unfit().contains(name))
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    usable.keySet().retainAll(names);
    List<VirtualSensors.Sensor> sensors = List.copyOf(usable.values());
    Recording recording = gauges.recording();
    return Optional.of(
        new Sensing(
            tower,
            new VirtualSensors(response, sensors, recording.length(), recording.rate()),
            names,
            sensors.stream().anyMatch(sensor -> sensor.probe().kind().seesSlow()),
            doubtful));
  }

  /** In the SI unit of that kind. */
  Planar at(Probe.Kind kind, double height) {
    return new Planar(
        sensors.at(new Probe(kind, height, 0)), sensors.at(new Probe(kind, height, 90)));
  }

  /** Empty if the channel is not among the sensors. */
  Optional<VirtualSensors.Comparison> withheld(String channel) {
    return Optional.of(names.indexOf(channel)).filter(index -> index >= 0).map(sensors::withheld);
  }

  /** The MPa on the wall per N·m that bends the tower towards it. */
  static double stressPerMoment(Tower tower, double height) {
    return -1 / tower.section(height).resistance() / MEGA;
  }

  private static Optional<VirtualSensors.Sensor> sensor(
      Layout.Placed placed, Gauges gauges, Tower tower) {
    Recording recording = gauges.recording();
    Signal signal = recording.signal(placed.name()).orElse(null);
    double downwind = recording.conditions().get(Condition.YAW).orElse(Double.NaN) + 180;
    double azimuth = placed.azimuth().orElse(downwind);
    if (signal == null || Double.isNaN(azimuth) || !moves(signal)) {
      return Optional.empty();
    }
    if (gauges.isWhole(placed.name())) {
      double factor = 1 / stressPerMoment(tower, placed.height());
      return Optional.of(
          new VirtualSensors.Sensor(
              new Probe(Probe.Kind.MOMENT, placed.height(), azimuth),
              () -> MathArrays.scale(factor, gauges.stress(placed.name()))));
    }
    return kind(signal.quantity(), placed, tower)
        .filter(kind -> gauges.layout().gauge(placed.name()).fibre().isEmpty())
        .map(
            kind ->
                new VirtualSensors.Sensor(
                    new Probe(kind, placed.height(), azimuth), signal::samples));
  }

  /** Not so if it is flat, or has a gap. */
  private static boolean moves(Signal signal) {
    return StatUtils.populationVariance(signal.samples()) > 0;
  }

  private static Optional<Probe.Kind> kind(Quantity quantity, Layout.Placed placed, Tower tower) {
    return switch (quantity) {
      case ACCELERATION ->
          Optional.of(placed.gravity() ? Probe.Kind.SPECIFIC_FORCE : Probe.Kind.ACCELERATION);
      case VELOCITY -> Optional.of(Probe.Kind.VELOCITY);
      case DISPLACEMENT -> Optional.of(Probe.Kind.DISPLACEMENT);
      case ANGLE -> Optional.of(Probe.Kind.TILT);
      case FORCE ->
          Optional.of(Probe.Kind.THRUST).filter(kind -> placed.height() >= TOP * tower.height());
      default -> Optional.empty();
    };
  }
}
