package io.windhover.simulation;

import io.windhover.api.recording.Condition;
import io.windhover.api.settings.Settings;
import java.time.Instant;
import java.util.OptionalDouble;

/** The weather of a site, as a function of seed and time alone. */
record Climate(Range windSpeed, Range yaw, Range temperature) {

  /** In m/s. With a shape of 2 the mean wind is 8.9 m/s. */
  private static final double WEIBULL_SCALE = 10;

  private static final double DAYS_PER_YEAR = 365.2425;
  private static final double COLDEST_DAY = 20;
  private static final double WARMEST_HOUR = 15;

  /** Squalls, fronts and weather systems: how long each lasts, and its share of the variance. */
  private static final double[] HOURS = {2, 12, 48};

  private static final double[] VARIANCES = {0.1, 0.4, 0.5};

  static Climate read(Settings section) {
    return new Climate(
        Range.read(section.get(Condition.WIND_SPEED.key()), new Range(4, 24), new Range(0.5, 40)),
        Range.read(section.get(Condition.YAW.key()), new Range(0, 360), new Range(-360, 360)),
        Range.read(
            section.get(Condition.TEMPERATURE.key()), new Range(-3, 22), new Range(-60, 60)));
  }

  /** The weather at that time, and how the turbine runs in it, at a speed in rpm if fixed. */
  OperatingPoint at(Seed seed, Instant time, OptionalDouble fixedSpeed) {
    double hours = time.getEpochSecond() / 3600.0;
    // The length of a normal vector is Weibull with shape 2, and its direction is uniform.
    double north = drift(seed.split("north"), hours);
    double east = drift(seed.split("east"), hours);
    double wind = windExceeded(Math.exp(-(north * north + east * east) / 2));
    double season = -Math.cos(2 * Math.PI * (hours / 24 - COLDEST_DAY) / DAYS_PER_YEAR);
    double day = Math.cos(2 * Math.PI * (hours - WARMEST_HOUR) / 24);
    double spell = Math.tanh(drift(seed.split("warmth"), hours));
    // The normal turbulence model of IEC 61400-1 for a calm site, with scatter.
    double turbulence =
        0.12 * (0.75 * wind + 3.8) * Math.exp(0.12 * drift(seed.split("gusts"), 8 * hours));
    return new OperatingPoint(
        wind,
        turbulence,
        heading(Math.atan2(east, north) / Math.PI),
        temperature.at(0.5 + 0.3 * season + 0.08 * day + 0.12 * spell),
        fixedSpeed);
  }

  /** The wind that is exceeded for this share of the time, the distribution cut to its range. */
  private double windExceeded(double share) {
    Range shares = new Range(exceedance(windSpeed.high()), exceedance(windSpeed.low()));
    return WEIBULL_SCALE * Math.sqrt(-Math.log(shares.at(share)));
  }

  private static double exceedance(double wind) {
    return Math.exp(-Math.pow(wind / WEIBULL_SCALE, 2));
  }

  /** A sector is swept there and back, so that the nacelle never jumps from edge to edge. */
  private double heading(double halfTurns) {
    return ((yaw.width() >= 360 ? 180 * halfTurns : yaw.at(Math.abs(halfTurns))) + 360) % 360;
  }

  /** A standard normal process: fixed draws at regular times, blended so the variance stays 1. */
  private static double drift(Seed seed, double hours) {
    double sum = 0;
    for (int scale = 0; scale < HOURS.length; scale++) {
      double position = hours / HOURS[scale];
      long knot = (long) Math.floor(position);
      double blend = Math.PI / 2 * (position - (double) knot);
      double before = seed.split(scale).split(knot).random().nextGaussian();
      double after = seed.split(scale).split(knot + 1).random().nextGaussian();
      sum += Math.sqrt(VARIANCES[scale]) * (Math.cos(blend) * before + Math.sin(blend) * after);
    }
    return sum;
  }
}
