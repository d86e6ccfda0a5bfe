package io.windhover.api.recording;

/** An operating condition, in the unit that controllers use. */
public enum Condition {
  WIND_SPEED("windSpeed", "m/s"),
  ROTOR_SPEED("rotorSpeed", "rpm"),
  /** The compass direction that the nacelle faces; 359 and 1 are neighbours. */
  YAW("yaw", "°"),
  PITCH("pitch", "°"),
  POWER("power", "kW"),
  TEMPERATURE("temperature", "°C");

  private final String key;
  private final String unit;

  Condition(String key, String unit) {
    this.key = key;
    this.unit = unit;
  }

  /** Its name in configuration and tables. */
  public String key() {
    return key;
  }

  public String unit() {
    return unit;
  }
}
