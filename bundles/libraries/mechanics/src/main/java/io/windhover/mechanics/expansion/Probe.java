package io.windhover.mechanics.expansion;

/**
 * One thing that is measured or wanted at one place of a tower, in its SI unit.
 *
 * @param height in metres above the foot
 * @param azimuth the compass degrees towards which the tower moves, leans, bends or is pushed when
 *     the value is positive
 */
public record Probe(Kind kind, double height, double azimuth) {

  /** What a probe reads. */
  public enum Kind {
    DISPLACEMENT,
    VELOCITY,
    ACCELERATION,
    /** With the share of gravity that a tilted accelerometer feels. */
    SPECIFIC_FORCE,
    TILT,
    MOMENT,
    /** The force on the top. */
    THRUST;

    /** Whether it tells anything of a load that stands still. */
    public boolean seesSlow() {
      return this == DISPLACEMENT || this == TILT || this == MOMENT || this == THRUST;
    }
  }

  /** The same, in another direction. */
  public Probe towards(double other) {
    return new Probe(kind, height, other);
  }
}
