package io.windhover.acquisition;

import io.windhover.api.recording.Condition;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The units in which controllers and their exports give each condition. */
public final class ConditionUnits {
  private static final DoubleUnaryOperator SAME = DoubleUnaryOperator.identity();

  private record Conversion(String symbol, DoubleUnaryOperator toOwnUnit) {}

  private ConditionUnits() {}

  /** The way from a unit, in any letter case and spacing, to the condition's own. */
  public static Optional<DoubleUnaryOperator> toOwnUnit(Condition condition, String unit) {
    String plain = unit.toLowerCase(Locale.ROOT).replaceAll("deg(rees?)?|º", "°").replace(" ", "");
    return conversions(condition).stream()
        .filter(conversion -> conversion.symbol().equalsIgnoreCase(plain))
        .map(Conversion::toOwnUnit)
        .findFirst();
  }

  static List<String> symbols(Condition condition) {
    return conversions(condition).stream().map(Conversion::symbol).toList();
  }

  private static List<Conversion> conversions(Condition condition) {
    return switch (condition) {
      case WIND_SPEED ->
          List.of(new Conversion("m/s", SAME), new Conversion("km/h", speed -> speed / 3.6));
      case ROTOR_SPEED ->
          List.of(
              new Conversion("rpm", SAME),
              new Conversion("1/min", SAME),
              new Conversion("Hz", speed -> speed * 60),
              new Conversion("rad/s", speed -> speed * 30 / Math.PI));
      case YAW, PITCH -> List.of(new Conversion("°", SAME), new Conversion("rad", Math::toDegrees));
      case POWER ->
          List.of(
              new Conversion("kW", SAME),
              new Conversion("W", power -> power / 1000),
              new Conversion("MW", power -> power * 1000));
      case TEMPERATURE ->
          List.of(
              new Conversion("°C", SAME),
              new Conversion("C", SAME),
              new Conversion("K", kelvin -> kelvin - 273.15),
              new Conversion("°F", fahrenheit -> (fahrenheit - 32) / 1.8));
    };
  }
}
