package io.windhover.acquisition;

import io.windhover.api.recording.Condition;
import io.windhover.api.turbine.Unit;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The units in which controllers and their exports give each condition. */
public final class ConditionUnits {
  private static final DoubleUnaryOperator SAME = DoubleUnaryOperator.identity();

  private record Conversion(String symbol, DoubleUnaryOperator toOwnUnit) {}

  private ConditionUnits() {}

  /** The way from a unit, in any of its usual spellings, to the condition's own. */
  public static Optional<DoubleUnaryOperator> toOwnUnit(Condition condition, String unit) {
    String plain =
        Unit.parse(unit)
            .map(Unit::symbol)
            .orElse(Normalizer.normalize(unit, Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT)
            .replace(" ", "")
            .replaceAll("deg(rees?)?", "°")
            .replaceAll("^(kph|km/hr|kmh)$", "km/h")
            .replaceAll("^(kn|kts?|knot)$", "knots")
            .replaceAll("^(°?f|fahrenheit)$", "°f")
            .replaceAll("^(°k|kelvin)$", "k");
    return conversions(condition).stream()
        .filter(conversion -> conversion.symbol().equalsIgnoreCase(plain))
        .map(Conversion::toOwnUnit)
        .findFirst();
  }

  /** The units of a condition, its own first. */
  public static List<String> symbols(Condition condition) {
    return conversions(condition).stream().map(Conversion::symbol).toList();
  }

  private static List<Conversion> conversions(Condition condition) {
    return switch (condition) {
      case WIND_SPEED ->
          List.of(
              new Conversion("m/s", SAME),
              new Conversion("km/h", speed -> speed / 3.6),
              new Conversion("mph", speed -> speed * 0.44704),
              new Conversion("knots", speed -> speed * 1852 / 3600));
      case ROTOR_SPEED ->
          List.of(
              new Conversion("rpm", SAME),
              new Conversion("1/min", SAME),
              new Conversion("Hz", speed -> speed * 60),
              new Conversion("rad/s", speed -> speed * 30 / Math.PI),
              new Conversion("°/s", speed -> speed / 6));
      case YAW, PITCH -> List.of(new Conversion("°", SAME), new Conversion("rad", Math::toDegrees));
      case POWER ->
          List.of(
              new Conversion("kW", SAME),
              new Conversion("W", power -> power / 1000),
              new Conversion("MW", power -> power * 1000));
      case TEMPERATURE ->
          List.of(
              new Conversion("°C", SAME),
              new Conversion("K", kelvin -> kelvin - 273.15),
              new Conversion("°F", fahrenheit -> (fahrenheit - 32) / 1.8));
    };
  }
}
