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
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A unit that a channel may be recorded in.
 *
 * @param toSi the factor that takes a value to the SI unit of its quantity
 */
public record Unit(String symbol, Quantity quantity, double toSi) {

  private static final double STANDARD_GRAVITY = 9.80665;
  private static final double INCH = 0.0254;
  private static final int MAX_LENGTH = 40;

  private static final List<Unit> KNOWN =
      List.of(
          new Unit("m/s2", ACCELERATION, 1),
          new Unit("mm/s2", ACCELERATION, 1e-3),
          new Unit("g", ACCELERATION, STANDARD_GRAVITY),
          new Unit("mg", ACCELERATION, STANDARD_GRAVITY * 1e-3),
          new Unit("ug", ACCELERATION, STANDARD_GRAVITY * 1e-6),
          new Unit("cm/s2", ACCELERATION, 1e-2),
          new Unit("um/s2", ACCELERATION, 1e-6),
          new Unit("in/s2", ACCELERATION, INCH),
          new Unit("ft/s2", ACCELERATION, 12 * INCH),
          new Unit("m/s", VELOCITY, 1),
          new Unit("cm/s", VELOCITY, 1e-2),
          new Unit("mm/s", VELOCITY, 1e-3),
          new Unit("um/s", VELOCITY, 1e-6),
          new Unit("in/s", VELOCITY, INCH),
          new Unit("m", DISPLACEMENT, 1),
          new Unit("cm", DISPLACEMENT, 1e-2),
          new Unit("mm", DISPLACEMENT, 1e-3),
          new Unit("um", DISPLACEMENT, 1e-6),
          new Unit("nm", DISPLACEMENT, 1e-9),
          new Unit("in", DISPLACEMENT, INCH),
          new Unit("m/m", STRAIN, 1),
          new Unit("mm/m", STRAIN, 1e-3),
          new Unit("um/m", STRAIN, 1e-6),
          new Unit("microstrain", STRAIN, 1e-6),
          new Unit("Pa", STRESS, 1),
          new Unit("kPa", STRESS, 1e3),
          new Unit("MPa", STRESS, 1e6),
          new Unit("rpm", ROTATION, 1 / 60.0),
          new Unit("1/min", ROTATION, 1 / 60.0),
          new Unit("Hz", ROTATION, 1),
          new Unit("rad/s", ROTATION, 0.5 / Math.PI),
          new Unit("deg/s", ROTATION, 1 / 360.0),
          new Unit("pulses", PULSES, 1),
          new Unit("V", VOLTAGE, 1),
          new Unit("mV", VOLTAGE, 1e-3),
          new Unit("uV", VOLTAGE, 1e-6),
          new Unit("A", CURRENT, 1),
          new Unit("mA", CURRENT, 1e-3),
          new Unit("V/V", RATIO, 1),
          new Unit("mV/V", RATIO, 1e-3),
          new Unit("uV/V", RATIO, 1e-6),
          new Unit("rad", ANGLE, 1),
          new Unit("mrad", ANGLE, 1e-3),
          new Unit("urad", ANGLE, 1e-6),
          new Unit("deg", ANGLE, Math.PI / 180),
          new Unit("N", FORCE, 1),
          new Unit("kN", FORCE, 1e3),
          new Unit("MN", FORCE, 1e6),
          new Unit("Nm", MOMENT, 1),
          new Unit("kNm", MOMENT, 1e3),
          new Unit("MNm", MOMENT, 1e6),
          new Unit("degC", TEMPERATURE, 1));

  /**
   * What leads from other spellings to the symbols, in this order: a pattern, and its replacement.
   */
  private static final List<Map.Entry<Pattern, String>> SPELLINGS =
      List.of(
          spelling("[μΜ]|micro(?!strain)", "u"),
          spelling("\u2212", "-"),
          spelling("milli", "m"),
          spelling("[\\s^·⋅*._Â]|(?<=N)-(?=m)", ""),
          spelling("°|degrees?|^grad(?=c|$)|^o(?=c?$)", "deg"),
          spelling("met(er|re)s?", "m"),
          spelling("sec(ond)?s?", "s"),
          spelling("volts?", "V"),
          spelling("amp(ere)?s?$", "A"),
          spelling("per", "/"),
          spelling("newtons?", "N"),
          spelling("radians?", "rad"),
          spelling("inch(es)?", "in"),
          spelling("/?s-2$|/s/s$|/ss$|/ssquared$", "/s2"),
          spelling("/?s-1$", "/s"),
          spelling("^(g's|gs|gn)$", "g"),
          spelling("^gal$", "cm/s2"),
          spelling("^ips$", "in/s"),
          spelling("^(u(ε|e|eps|str|strains?)|microstrains|uin/in)$", "um/m"),
          spelling("^(ε|strain|mm/mm|in/in)$", "m/m"),
          spelling("^N/mm2$", "MPa"),
          spelling("^N/m2$", "Pa"),
          spelling("^((r|u|rev|tr)/min|min-1|upm)$", "rpm"),
          spelling("^(rev/s|rps|hertz)$", "Hz"),
          spelling("^dps$", "deg/s"),
          spelling("^pulse$", "pulses"),
          spelling("^(deg)?(c|cel[sc]ius)$", "degC"));

  public static List<Unit> known() {
    return KNOWN;
  }

  /**
   * The unit with this symbol or another usual spelling of it, such as m/s², m s^-2, µε, N·m or
   * Volts. Case counts only where it tells units apart: nm and Nm, or mPa and MPa.
   */
  public static Optional<Unit> parse(String symbol) {
    if (symbol.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String spelt = Normalizer.normalize(symbol, Normalizer.Form.NFKC);
    for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
      spelt = spelling.getKey().matcher(spelt).replaceAll(spelling.getValue());
    }
    String plain = spelt;
    List<Unit> alike = KNOWN.stream().filter(unit -> unit.symbol.equalsIgnoreCase(plain)).toList();
    return alike.stream()
        .filter(
            unit ->
                unit.symbol.equals(plain) || (alike.size() == 1 && !isMilliForMega(plain, unit)))
        .findFirst();
  }

  /** Whoever writes mNm or mPa minds the case, and does not mean the mega. */
  private static boolean isMilliForMega(String spelt, Unit unit) {
    return unit.symbol.startsWith("M") && spelt.matches("m[A-Z].*");
  }

  private static Map.Entry<Pattern, String> spelling(String pattern, String replacement) {
    return Map.entry(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), replacement);
  }
}
