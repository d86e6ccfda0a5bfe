package io.windhover.mechanics;

import io.windhover.api.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Reads the {@code structure} section. Drawings give millimetres, gigapascals and tonnes, so each
 * value is held to a range that is wide for its own unit but shuts out those.
 */
final class StructureSection {

  private static final int MAX_SEGMENTS = 100;
  private static final double STEEL_MODULUS = 210e9;
  private static final double STEEL_DENSITY = 7850;

  /** A top lighter than this share of the tower was given in tonnes. */
  private static final double LIGHTEST_TOP = 0.005;

  /** A foundation softer than this share of the tower's own EI/h would let it topple. */
  private static final double SOFTEST_FOUNDATION = 0.05;

  private StructureSection() {}

  static Tower read(Settings section) {
    Tower bare = new Tower(segments(section.get("segments")), 0, 0, OptionalDouble.empty());
    Settings top = section.get("top");
    Settings spring = section.get("foundation").get("rotationalStiffness");
    return new Tower(
        bare.segments(),
        topMass(top.get("mass").or(0), bare),
        top.get("inertia").or(0).number(0, 1e11),
        spring.isPresent() ? OptionalDouble.of(foundation(spring, bare)) : OptionalDouble.empty());
  }

  private static List<Segment> segments(Settings list) {
    List<Settings> items = list.list();
    if (items.isEmpty() || items.size() > MAX_SEGMENTS) {
      throw list.error(
          "needs 1 to "
              + MAX_SEGMENTS
              + " items from bottom to top, such as \"- {name: S1, length: 9, diameter: [6.0, 5.8], wall: 0.04}\"");
    }
    List<Segment> segments = new ArrayList<>();
    for (Settings item : items) {
      Settings name = item.get("name").or("S" + (segments.size() + 1));
      if (name.name().equalsIgnoreCase(Tower.FOUNDATION)) {
        throw name.error(Tower.FOUNDATION + " stands for the spring under the tower; rename it");
      }
      if (segments.stream().anyMatch(other -> other.name().equalsIgnoreCase(name.name()))) {
        throw name.error(name.name() + " names an earlier segment too; rename one");
      }
      segments.add(segment(name.name(), item));
    }
    return segments;
  }

  private static Segment segment(String name, Settings item) {
    double length = plausible(item.get("length"), 0.01, 250, "metres, such as 9");
    Taper diameter = taper(item.get("diameter"), 0.001, 50, "metres, such as 6.0");
    Taper wall = taper(item.get("wall"), 0.0001, 2, "metres, such as 0.04 for 40 mm");
    if (2 * wall.lower() > diameter.lower() || 2 * wall.upper() > diameter.upper()) {
      throw item.get("wall").error("is more than half the diameter; give both in metres");
    }
    return new Segment(
        name,
        length,
        diameter,
        wall,
        plausible(item.get("modulus").or(STEEL_MODULUS), 1e9, 1e12, "Pa, such as 210e9 for steel"),
        plausible(item.get("density").or(STEEL_DENSITY), 100, 1e5, "kg/m3, such as 7850"));
  }

  private static Taper taper(Settings value, double min, double max, String unit) {
    List<Settings> ends = value.isPresent() ? value.list() : List.of(value);
    if (ends.isEmpty() || ends.size() > 2) {
      throw value.error("must be one number, or a pair [lower end, upper end]");
    }
    return new Taper(
        plausible(ends.get(0), min, max, unit),
        plausible(ends.get(ends.size() - 1), min, max, unit));
  }

  private static double topMass(Settings value, Tower bare) {
    return value.number() == 0
        ? 0
        : plausible(value, LIGHTEST_TOP * bare.mass(), 1e8, "kg, such as 350000 for 350 t");
  }

  private static double foundation(Settings value, Tower bare) {
    double softest =
        SOFTEST_FOUNDATION * bare.segments().get(0).bendingStiffness(0) / bare.height();
    return plausible(value, softest, 1e20, "Nm/rad, such as 1.5e11, or leave it out if rigid");
  }

  private static double plausible(Settings value, double min, double max, String unit) {
    double number = value.positive();
    if (number < min || number > max) {
      String verdict = number < min ? "too small" : "too large";
      throw value.error("is " + value.text() + ", which is " + verdict + "; give it in " + unit);
    }
    return number;
  }
}
