package io.windhover.simulation;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import java.util.OptionalDouble;

/**
 * The mean weather during a recording, and how a pitch-regulated turbine of variable speed runs in
 * it. The curves are fitted to the NREL 5 MW reference turbine.
 *
 * @param wind in m/s
 * @param turbulence the standard deviation of the wind, in m/s
 * @param yaw in compass degrees
 * @param temperature in °C
 * @param fixedSpeed in rpm, if the rotor turns at one speed whenever it turns
 */
record OperatingPoint(
    double wind, double turbulence, double yaw, double temperature, OptionalDouble fixedSpeed) {

  static final double RATED_RPM = 12.1;

  private static final double CUT_IN_WIND = 3;
  private static final double RATED_WIND = 11.4;
  private static final double CUT_OUT_WIND = 25;

  boolean producing() {
    return wind >= CUT_IN_WIND && wind <= CUT_OUT_WIND;
  }

  /** In rpm: near the lowest speed, then at the best tip speed ratio, then rated. */
  double rotorSpeed() {
    double controlled = Math.min(RATED_RPM, Math.max(5.3 + 0.44 * wind, 1.135 * wind));
    return producing() ? fixedSpeed.orElse(controlled) : 0;
  }

  /** The share of its rated power that the turbine gives. */
  double powerShare() {
    return producing() ? Math.min(1, Math.pow(wind / RATED_WIND, 3)) : 0;
  }

  /** In degrees; the blades are feathered while parked. */
  double pitch() {
    return producing() ? 4.87 * Math.pow(Math.max(0, wind - RATED_WIND), 0.595) : 90;
  }

  /** Thrust gained per m/s of gust, in N·s/m. The same figure damps the top's fore-aft motion. */
  double thrustSlope() {
    return 400 * wind + 75e3 * rotorSpeed() / RATED_RPM;
  }

  /** As a controller would report them; {@code ratedPower} is in kW. */
  Conditions conditions(double ratedPower) {
    return Conditions.NONE
        .with(Condition.WIND_SPEED, hundredths(wind))
        .with(Condition.ROTOR_SPEED, hundredths(rotorSpeed()))
        .with(Condition.YAW, hundredths(yaw) % 360)
        .with(Condition.PITCH, hundredths(pitch()))
        .with(Condition.POWER, hundredths(ratedPower * powerShare()))
        .with(Condition.TEMPERATURE, hundredths(temperature));
  }

  private static double hundredths(double value) {
    return (double) Math.round(value * 100) / 100;
  }
}
