package io.windhover.api.turbine;

import static io.windhover.api.turbine.Quantity.ACCELERATION;
import static io.windhover.api.turbine.Quantity.ANGLE;
import static io.windhover.api.turbine.Quantity.CURRENT;
import static io.windhover.api.turbine.Quantity.DISPLACEMENT;
import static io.windhover.api.turbine.Quantity.FORCE;
import static io.windhover.api.turbine.Quantity.MOMENT;
import static io.windhover.api.turbine.Quantity.PULSES;
import static io.windhover.api.turbine.Quantity.RATIO;
import static io.windhover.api.turbine.Quantity.ROTATION;
import static io.windhover.api.turbine.Quantity.STRAIN;
import static io.windhover.api.turbine.Quantity.STRESS;
import static io.windhover.api.turbine.Quantity.TEMPERATURE;
import static io.windhover.api.turbine.Quantity.VELOCITY;
import static io.windhover.api.turbine.Quantity.VOLTAGE;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;

/**
 * A unit that a channel may be recorded in.
 *
 * @param toSi the factor that takes a value to the SI unit of its quantity
 */
public record Unit(String symbol, Quantity quantity, double toSi) {

  private static final double STANDARD_GRAVITY = 9.80665;

  private static final List<Unit> KNOWN =
      List.of(
          new Unit("m/s2", ACCELERATION, 1),
          new Unit("mm/s2", ACCELERATION, 1e-3),
          new Unit("g", ACCELERATION, STANDARD_GRAVITY),
          new Unit("mg", ACCELERATION, STANDARD_GRAVITY * 1e-3),
          new Unit("m/s", VELOCITY, 1),
          new Unit("mm/s", VELOCITY, 1e-3),
          new Unit("m", DISPLACEMENT, 1),
          new Unit("mm", DISPLACEMENT, 1e-3),
          new Unit("um", DISPLACEMENT, 1e-6),
          new Unit("nm", DISPLACEMENT, 1e-9),
          new Unit("m/m", STRAIN, 1),
          new Unit("um/m", STRAIN, 1e-6),
          new Unit("microstrain", STRAIN, 1e-6),
          new Unit("Pa", STRESS, 1),
          new Unit("MPa", STRESS, 1e6),
          new Unit("rpm", ROTATION, 1 / 60.0),
          new Unit("1/min", ROTATION, 1 / 60.0),
          new Unit("Hz", ROTATION, 1),
          new Unit("rad/s", ROTATION, 0.5 / Math.PI),
          new Unit("deg/s", ROTATION, 1 / 360.0),
          new Unit("pulses", PULSES, 1),
          new Unit("V", VOLTAGE, 1),
          new Unit("mV", VOLTAGE, 1e-3),
          new Unit("A", CURRENT, 1),
          new Unit("mA", CURRENT, 1e-3),
          new Unit("V/V", RATIO, 1),
          new Unit("mV/V", RATIO, 1e-3),
          new Unit("rad", ANGLE, 1),
          new Unit("mrad", ANGLE, 1e-3),
          new Unit("deg", ANGLE, Math.PI / 180),
          new Unit("N", FORCE, 1),
          new Unit("kN", FORCE, 1e3),
          new Unit("Nm", MOMENT, 1),
          new Unit("kNm", MOMENT, 1e3),
          new Unit("MNm", MOMENT, 1e6),
          new Unit("degC", TEMPERATURE, 1));

  public static List<Unit> known() {
    return KNOWN;
  }

  /**
   * The unit with this symbol, also when written with µ, ² or ^2. Case counts only for nm and Nm.
   */
  public static Optional<Unit> parse(String symbol) {
    String plain =
        Normalizer.normalize(symbol, Normalizer.Form.NFKC)
            .replace('μ', 'u')
            .replace('Μ', 'u')
            .replaceAll("[\\s^]", "");
    List<Unit> alike = KNOWN.stream().filter(unit -> unit.symbol.equalsIgnoreCase(plain)).toList();
    return alike.stream()
        .filter(unit -> alike.size() == 1 || unit.symbol.equals(plain))
        .findFirst();
  }
}
