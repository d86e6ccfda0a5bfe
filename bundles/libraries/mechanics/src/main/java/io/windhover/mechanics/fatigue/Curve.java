package io.windhover.mechanics.fatigue;

import io.windhover.api.settings.Settings;

/**
 * How many cycles a material bears, with the safety factors of its code. Stress is in MPa, and
 * tension is positive.
 */
public sealed interface Curve permits WoehlerCurve, ConcreteCurve {

  /** Reads a section such as {@code {code: DIN18088-3, detail: 71}}, which is also the default. */
  static Curve read(Settings section) {
    return CurveEntry.read(section);
  }

  /** The share of its life that one such cycle takes: 1/N. */
  double damage(double range, double mean);

  /** Whether the mean stress matters, so that opposite sides of a wall fare differently. */
  boolean mindsMean();

  /** The stress of either sign that the material should never see; infinite if unknown. */
  double limit();

  /** Equal for two curves only if they are alike. They are stored, so their order never changes. */
  double[] parameters();
}
