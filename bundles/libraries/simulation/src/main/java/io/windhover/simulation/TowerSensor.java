package io.windhover.simulation;

import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Section;
import io.windhover.mechanics.Tower;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One horizontal axis of a motion sensor or an inclinometer, or a strain gauge on the wall. */
record TowerSensor(String name, Quantity quantity, double height, double azimuth) {

  private static final Set<Quantity> SIMULATED =
      Set.of(
          Quantity.ACCELERATION,
          Quantity.VELOCITY,
          Quantity.DISPLACEMENT,
          Quantity.ANGLE,
          Quantity.STRAIN,
          Quantity.STRESS);

  /**
   * The noise of an inclinometer in radians, and of a gauge in m/m, per m/s² of an accelerometer's.
   */
  private static final double TILT_NOISE = 0.01;

  private static final double STRAIN_NOISE = 0.001;

  /** The measurement's channels; without any, four pairs of accelerometers up the tower. */
  static List<TowerSensor> of(Measurement measurement, Tower tower) {
    if (!measurement.channels().isEmpty()) {
      return measurement.channels().stream().map(channel -> of(channel, tower)).toList();
    }
    List<TowerSensor> sensors = new ArrayList<>();
    for (int percent : new int[] {100, 75, 50, 25}) {
      double height = tower.height() * percent / 100;
      sensors.add(new TowerSensor("n" + percent, Quantity.ACCELERATION, height, 0));
      sensors.add(new TowerSensor("e" + percent, Quantity.ACCELERATION, height, 90));
    }
    return sensors;
  }

  private static TowerSensor of(Channel channel, Tower tower) {
    Quantity quantity = channel.unit().map(Unit::quantity).orElse(Quantity.ACCELERATION);
    if (!SIMULATED.contains(quantity)
        || channel.settings().get("gauge").get("wavelength").isPresent()) {
      throw channel
          .settings()
          .get("unit")
          .error(
              "the simulator makes motion, tilt, strain and stress only; leave this channel out");
    }
    if (channel.height().isEmpty() || channel.azimuth().isEmpty()) {
      throw channel.settings().error("needs a height and an azimuth to be simulated; add them");
    }
    tower.checkHeight(channel);
    return new TowerSensor(
        channel.name(), quantity, channel.height().getAsDouble(), channel.azimuth().getAsDouble());
  }

  /** How often an acceleration is integrated to give what this sensor measures. */
  int integrations() {
    return quantity == Quantity.ACCELERATION ? 0 : quantity == Quantity.VELOCITY ? 1 : 2;
  }

  /**
   * What it reads of a mode that bends towards its azimuth. {@code modulus} is a factor on the
   * described.
   */
  double reads(BendingMode mode, Tower tower, double modulus) {
    Section section = tower.section(height);
    return switch (quantity) {
      case ANGLE -> mode.slope(height);
      case STRESS -> -mode.moment(height) / section.resistance();
      case STRAIN -> -mode.moment(height) / section.resistance() / (section.modulus() * modulus);
      default -> mode.displacement(height);
    };
  }

  /** Its noise in its SI unit, beside an accelerometer's. */
  double noiseFactor(Tower tower) {
    return switch (quantity) {
      case ANGLE -> TILT_NOISE;
      case STRESS -> STRAIN_NOISE * tower.section(height).modulus();
      case STRAIN -> STRAIN_NOISE;
      default -> 1;
    };
  }
}
