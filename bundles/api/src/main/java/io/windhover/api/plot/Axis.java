package io.windhover.api.plot;

import java.util.List;

/**
 * What one direction of a plot shows.
 *
 * @param unit empty for a pure number
 * @param names empty unless the scale is {@link Scale#NAMED}
 */
public record Axis(String label, String unit, Scale scale, List<String> names) {

  /** How values are spaced along an axis. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    /** The values 1, 2, 3 and so on stand for {@link Axis#names()}. */
    NAMED
  }

  public Axis {
    names = List.copyOf(names);
    if (scale != Scale.NAMED && !names.isEmpty()) {
      throw new IllegalArgumentException(label + ": only a named axis has names");
    }
  }

  public static Axis linear(String label, String unit) {
    return new Axis(label, unit, Scale.LINEAR, List.of());
  }

  public static Axis logarithmic(String label, String unit) {
    return new Axis(label, unit, Scale.LOGARITHMIC, List.of());
  }

  /** An axis of things, such as channels, at 1, 2, 3 and so on. */
  public static Axis named(List<String> names) {
    return new Axis("", "", Scale.NAMED, names);
  }
}
