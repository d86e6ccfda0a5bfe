package io.windhover.mechanics.drivetrain;

import java.util.Locale;

/** Where on a bearing or in a gear stage the damage is. */
public enum FaultKind {
  OUTER_RACE,
  INNER_RACE,
  ELEMENT,
  CAGE,
  SUN,
  PLANET,
  RING,
  /** The gear on a parallel stage's input shaft. */
  WHEEL,
  /** The gear on a parallel stage's output shaft. */
  PINION;

  /** For a sentence: "outer race". */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
