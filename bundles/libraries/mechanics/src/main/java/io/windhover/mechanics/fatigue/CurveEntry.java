package io.windhover.mechanics.fatigue;

import io.windhover.api.settings.Settings;
import java.util.Locale;

/** Reads a {@code curve} section. */
final class CurveEntry {

  private static final String CODES =
      "DIN18088-3 or EN1993-1-9 for steel; DIN18088-2, EN1992-1-1 or MC2010 for concrete;"
          + " tendon; or custom";

  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** The yield stress of the weakest structural steel. */
  private static final double STEEL_LIMIT = 235;

  /** Of its characteristic strength, what concrete may bear in service. */
  private static final double CONCRETE_LIMIT = 0.6;

  /** How much stronger concrete is when it is first loaded, at 56 days, than at 28. */
  private static final double AGEING = Math.exp(0.2 * (1 - Math.sqrt(28 / 56.0)));

  /** The classes of EN 1992-1-1, each with its range at a million cycles and its slope beyond. */
  private enum Tendon {
    BARS(162.5, 9),
    STRANDS(185, 9),
    STRAIGHT(150, 10),
    STEEL_DUCT(120, 7),
    COUPLER(80, 5);

    private final double range;
    private final double lowSlope;

    Tendon(double range, double lowSlope) {
      this.range = range;
      this.lowSlope = lowSlope;
    }
  }

  private CurveEntry() {}

  static Curve read(Settings section) {
    Settings code =
        section.get("code").or(section.get("range").isPresent() ? "custom" : "DIN18088-3");
    return switch (code.text().toUpperCase(Locale.ROOT).replace(" ", "")) {
      case "DIN18088-3" -> steel(section, 1.15, NEVER);
      case "EN1993-1-9", "EUROCODE3", "EC3" -> steel(section, 1.35, 1e8);
      case "DIN18088-2" -> concrete(section, 0.85, 400, 1.05 * 1.15, false);
      case "EN1992-1-1", "EUROCODE2", "EC2" -> concrete(section, 0.85 * 0.85, 250, 1, false);
      case "MC2010" -> concrete(section, 0.85, 400, 1.1, true);
      case "TENDON" -> tendon(section);
      case "CUSTOM" -> custom(section);
      default -> throw code.error("\"" + code.text() + "\" is not known; use " + CODES);
    };
  }

  private static Curve steel(Settings section, double usualSafety, double cutOff) {
    double detail = section.get("detail").or(71).number(10, 500) / safety(section, usualSafety);
    return new WoehlerCurve(detail * Math.cbrt(2.0 / 5), 5e6, 3, 5, cutOff, STEEL_LIMIT);
  }

  /** {@code brittle} is the strength in MPa at which the code would leave none for fatigue. */
  private static Curve concrete(
      Settings section, double lasting, double brittle, double usualSafety, boolean modelCode) {
    double characteristic = section.get("strength").number(10, 200);
    double fatigue = lasting * AGEING * characteristic / 1.5 * (1 - characteristic / brittle);
    return new ConcreteCurve(
        fatigue / safety(section, usualSafety), modelCode, CONCRETE_LIMIT * characteristic);
  }

  private static Curve tendon(Settings section) {
    Tendon type = section.get("type").choice(Tendon.class);
    double range = type.range / safety(section, 1.15);
    return new WoehlerCurve(range, 1e6, 5, type.lowSlope, NEVER, NEVER);
  }

  private static Curve custom(Settings section) {
    double range = section.get("range").number(0.1, 5000) / safety(section, 1);
    double cycles = section.get("cycles").or(2e6).number(1, 1e12);
    double slope = section.get("slope").number(1, 30);
    double knee = section.get("knee").or(cycles).number(cycles, 1e12);
    return new WoehlerCurve(
        range * Math.pow(cycles / knee, 1 / slope),
        knee,
        slope,
        section.get("slopeAfterKnee").or(slope).number(1, 30),
        section.get("cutOff").optional(value -> value.number(knee, 1e15)).orElse(NEVER),
        NEVER);
  }

  private static double safety(Settings section, double usual) {
    return section.get("safety").or(usual).number(0.5, 10);
  }
}
