package io.windhover.api.plot;

import java.util.List;

/** What one direction of a plot shows; the unit is empty for a pure number. */
public record Axis(String label, String unit, Scale scale) {

  private static final String SEPARATOR = ", ";

  /** How values are spaced along an axis. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    /** The values 1, 2, 3 and so on stand for {@link Axis#names()}. */
    NAMED
  }

  public static Axis linear(String label, String unit) {
    return new Axis(label, unit, Scale.LINEAR);
  }

  public static Axis logarithmic(String label, String unit) {
    return new Axis(label, unit, Scale.LOGARITHMIC);
  }

  /** An axis of things, such as channels, at 1, 2, 3 and so on. Its label lists them. */
  public static Axis named(List<String> names) {
    List<String> plain = names.stream().map(name -> name.replace(SEPARATOR, " ")).toList();
    return new Axis(String.join(SEPARATOR, plain), "", Scale.NAMED);
  }

  /** Empty unless the scale is {@link Scale#NAMED}. */
  public List<String> names() {
    return scale == Scale.NAMED && !label.isEmpty()
        ? List.of(label.split(SEPARATOR, -1))
        : List.of();
  }
}
