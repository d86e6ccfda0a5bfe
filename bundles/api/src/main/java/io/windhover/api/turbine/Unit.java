package io.windhover.api.turbine;

import static io.windhover.api.turbine.Quantity.ACCELERATION;
import static io.windhover.api.turbine.Quantity.DISPLACEMENT;
import static io.windhover.api.turbine.Quantity.PULSES;
import static io.windhover.api.turbine.Quantity.ROTATION;
import static io.windhover.api.turbine.Quantity.STRAIN;
import static io.windhover.api.turbine.Quantity.STRESS;
import static io.windhover.api.turbine.Quantity.VELOCITY;
import static io.windhover.api.turbine.Quantity.VOLTAGE;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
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
          new Unit("m/m", STRAIN, 1),
          new Unit("um/m", STRAIN, 1e-6),
          new Unit("microstrain", STRAIN, 1e-6),
          new Unit("Pa", STRESS, 1),
          new Unit("MPa", STRESS, 1e6),
          new Unit("rpm", ROTATION, 1 / 60.0),
          new Unit("1/min", ROTATION, 1 / 60.0),
          new Unit("Hz", ROTATION, 1),
          new Unit("pulses", PULSES, 1),
          new Unit("V", VOLTAGE, 1),
          new Unit("mV", VOLTAGE, 1e-3));

  public static List<Unit> known() {
    return KNOWN;
  }

  /** The unit with this symbol, in any letter case, also when written with µ, ² or ^2. */
  public static Optional<Unit> parse(String symbol) {
    String plain =
        Normalizer.normalize(symbol, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('μ', 'u')
            .replaceAll("[\\s^]", "");
    return KNOWN.stream().filter(unit -> unit.symbol.equalsIgnoreCase(plain)).findFirst();
  }
}
