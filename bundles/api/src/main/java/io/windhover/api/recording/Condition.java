package io.windhover.api.recording;

/** An operating condition, in the unit that controllers use. */
public enum Condition {
  WIND_SPEED("windSpeed", "m/s", -90, 90),
  ROTOR_SPEED("rotorSpeed", "rpm", -900, 30_000),
  /** The compass direction that the nacelle faces; 359 and 1 are neighbours. */
  YAW("yaw", "°", -900, 3600),
  PITCH("pitch", "°", -360, 360),
  POWER("power", "kW", -900, 50_000),
  TEMPERATURE("temperature", "°C", -90, 90);

  private final String key;
  private final String unit;
  private final double least;
  private final double greatest;

  Condition(String key, String unit, double least, double greatest) {
    this.key = key;
    this.unit = unit;
    this.least = least;
    this.greatest = greatest;
  }

  /** Its name in configuration and tables. */
  public String key() {
    return key;
  }

  public String unit() {
    return unit;
  }

  /** Controllers write values like -9999 for "unknown". The ranges are wide, and exclude those. */
  public boolean canBe(double value) {
    return value >= least && value <= greatest;
  }
}
