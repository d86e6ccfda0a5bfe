package io.windhover.api.plot;

/** What one direction of a plot shows; the unit is empty for a pure number. */
public record Axis(String label, String unit, Scale scale) {

  /** How values are spaced along an axis. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC
  }

  public static Axis linear(String label, String unit) {
    return new Axis(label, unit, Scale.LINEAR);
  }

  public static Axis logarithmic(String label, String unit) {
    return new Axis(label, unit, Scale.LOGARITHMIC);
  }
}
