package io.windhover.bridge.opcua;

import io.windhover.api.tag.Tag;
import java.util.List;
import java.util.Locale;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;

/** Scales for bars and trends, guessed from unit and name. They are no limits, and clip nothing. */
final class Ranges {

  private record Rule(String unit, String inName, double low, double high) {}

  /** How OPC UA spells limits that are not known. */
  private static final Range UNKNOWN = new Range(Double.NaN, Double.NaN);

  /** The first that fits decides. */
  private static final List<Rule> RULES =
      List.of(
          new Rule("", "Index", 0, 2),
          new Rule("%", "Damping", 0, 10),
          new Rule("%", "", 0, 100),
          new Rule("Hz", "Modes.", 0, 10),
          new Rule("m/s2", "Drivetrain.", 0, 20),
          new Rule("m/s2", "", 0, 1),
          new Rule("mm/s", "Drivetrain.", 0, 20),
          new Rule("mm/s", "", 0, 150),
          new Rule("m/s", "", 0, 40),
          new Rule("d", "", 0, 365),
          new Rule("rpm", "Rotor", 0, 30),
          new Rule("rpm", "", 0, 2000),
          new Rule("°", "Pitch", -10, 100),
          new Rule("°", "Commissioning.", -180, 180),
          new Rule("°", "", 0, 360),
          new Rule("°C", "", -40, 60),
          new Rule("kW", "", 0, 20_000));

  private Ranges() {}

  static Range of(Tag tag) {
    String name = tag.name().toLowerCase(Locale.ROOT);
    return RULES.stream()
        .filter(
            rule ->
                rule.unit().equals(tag.unit())
                    && name.contains(rule.inName().toLowerCase(Locale.ROOT)))
        .findFirst()
        .map(rule -> new Range(rule.low(), rule.high()))
        .orElse(UNKNOWN);
  }
}
