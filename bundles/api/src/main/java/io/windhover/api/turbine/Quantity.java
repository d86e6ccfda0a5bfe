package io.windhover.api.turbine;

/** What a signal measures, and so the SI unit of its samples. */
public enum Quantity {
  /** m/s². */
  ACCELERATION,
  /** m/s. */
  VELOCITY,
  /** m. */
  DISPLACEMENT,
  /** m/m. */
  STRAIN,
  /** Pa. */
  STRESS,
  /** Turns per second. */
  ROTATION,
  /** A tachometer's pulse train, of any amplitude. */
  PULSES,
  /** V. */
  VOLTAGE,
  /** Neither the source nor the configuration gave a unit; the samples are as stored. */
  UNSPECIFIED
}
