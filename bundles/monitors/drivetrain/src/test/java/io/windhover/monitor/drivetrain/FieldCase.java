package io.windhover.monitor.drivetrain;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.Turbines;

/** One simulated gearbox, recorded as in three field cases from Kraemer's dissertation. */
enum FieldCase {
  /** Shaft at 20.8 Hz, inner race at 112.7 Hz. */
  GENERATOR(20_000, 13.5, 16.38, "GeneratorDE"),
  /** Shaft at 5.97 Hz, inner race at 49.9 Hz. */
  INTERMEDIATE(30_000, 10, 16.35, "IntermediateDE"),
  /** Mesh at 28.42 Hz, sun at 3.88 Hz, ring at 0.82 Hz. */
  PLANETARY(5000, 54, 16.4, "Planetary"),
  /** Mesh at 17.6 Hz, sun at 2.40 Hz, ring at 0.51 Hz. */
  LOW_WIND(5000, 54, 10.15, "Planetary");

  static final String NO_SPEED = "";
  static final String SPEED_CHANNEL = "- {name: speed, unit: rpm, shaft: generator}";
  static final String TACHOMETER =
      "- {name: tacho, unit: pulses, shaft: generator, pulsesPerTurn: 4}";

  private static final String TURBINE =
      """
      ratedPower: 5000
      learning: {recordings: 40}
      measurements:
        gearbox:
          kind: drivetrain
          rate: %s
          channels:
            - {name: case, unit: m/s2}
            %s
      drivetrain:
        stages:
          - {name: Planetary, planetary: {sun: 22, planet: 41, ring: 104, planets: 3}, output: sun}
          - {name: Intermediate, parallel: {wheel: 88, pinion: 23}, output: intermediate}
          - {name: HighSpeed, parallel: {wheel: 87, pinion: 25}, output: generator}
        bearings:
          - {name: IntermediateDE, shaft: intermediate, orders: {outer: 5.642, inner: 8.358, element: 4.96}}
          - {name: GeneratorDE, shaft: generator, elements: 9, elementDiameter: 7.94, pitchDiameter: 39.04}
      simulator:
        seconds: %s
        rotorSpeed: %s
        weather: {windSpeed: %s}
        drivetrain: {wander: 3, build: %d}
      """;

  private final int rate;
  private final double seconds;
  private final double rpm;
  private final String part;

  FieldCase(int rate, double seconds, double rpm, String part) {
    this.rate = rate;
    this.seconds = seconds;
    this.rpm = rpm;
    this.part = part;
  }

  String part() {
    return part;
  }

  /** {@code build} picks one of the machines of this type. */
  String yaml(String speedChannel, int build) {
    return TURBINE.formatted(rate, speedChannel, seconds, rpm, "[12, 16]", build);
  }

  Turbine turbine(String speedChannel, int build) {
    return Turbines.of(yaml(speedChannel, build));
  }

  /** With faults written {@code part:fault:dB}. */
  static Recording record(Turbine turbine, int index, String... faults) {
    Simulation simulation = Simulation.of(turbine);
    for (String fault : faults) {
      simulation = simulation.withFault(fault);
    }
    return simulation.recordings(index).get(0);
  }
}
