package io.windhover.monitor.drivetrain;

import io.windhover.api.settings.Settings;

/** The bands and limits of vibration levels, modelled on ISO 10816-21 and VDI 3834. */
record Limits(Bands rotorBearing, Bands gearbox, Bands generator) {

  /** A range in Hz, and the limits of the RMS in it. */
  record Band(double from, double to, double warning, double alarm) {

    Band configuredBy(Settings section) {
      double newFrom = section.get("from").or(from).number(0.01, 1e5);
      Settings newTo = section.get("to").or(to);
      double newWarning = section.get("warning").or(warning).positive();
      Settings newAlarm = section.get("alarm").or(alarm);
      return new Band(
          newFrom, newTo.number(newFrom, 1e6), newWarning, newAlarm.number(newWarning, 1e6));
    }
  }

  /** In m/s² and mm/s. */
  record Bands(Band acceleration, Band velocity) {

    Bands configuredBy(Settings section) {
      return new Bands(
          acceleration.configuredBy(section.get("acceleration")),
          velocity.configuredBy(section.get("velocity")));
    }
  }

  static Limits of(Settings section) {
    return new Limits(
        new Bands(new Band(0.1, 10, 0.3, 0.5), new Band(10, 1000, 2, 3.2))
            .configuredBy(section.get("rotorBearing")),
        new Bands(new Band(10, 2000, 7.5, 12), new Band(10, 1000, 3.5, 5.6))
            .configuredBy(section.get("gearbox")),
        new Bands(new Band(10, 5000, 10, 16), new Band(10, 1000, 6, 10))
            .configuredBy(section.get("generator")));
  }

  Bands of(Mounting mounting) {
    return switch (mounting) {
      case ROTOR_BEARING -> rotorBearing;
      case GEARBOX -> gearbox;
      case GENERATOR -> generator;
    };
  }
}
