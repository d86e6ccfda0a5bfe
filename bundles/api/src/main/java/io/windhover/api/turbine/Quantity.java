package io.windhover.api.turbine;

/** What a signal measures, and so the SI unit of its samples. */
public enum Quantity {
  /** m/s². */
  ACCELERATION,
  /** m/s. */
  VELOCITY,
  /** m, also for a wavelength. */
  DISPLACEMENT,
  /** m/m. */
  STRAIN,
  /** Pa. */
  STRESS,
  /** Turns per second, also for a gyroscope. */
  ROTATION,
  /** A tachometer's pulse train, of any amplitude. */
  PULSES,
  /** V. */
  VOLTAGE,
  /** A. */
  CURRENT,
  /** V/V, as a strain gauge bridge gives it. */
  RATIO,
  /** Radians. */
  ANGLE,
  /** N. */
  FORCE,
  /** N·m. */
  MOMENT,
  /** °C. */
  TEMPERATURE,
  /** Neither the source nor the configuration gave a unit; the samples are as stored. */
  UNSPECIFIED
}
