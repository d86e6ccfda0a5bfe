package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import java.util.Map;
import java.util.Optional;

/** A part of the turbine beside tower and drivetrain, with its own measurements and faults. */
interface Subject {

  /** Empty if the measurement observes something else. */
  Optional<Source> source(Measurement measurement, Schedule schedule);

  /** An item of {@code simulator.faults}; empty if it is about something else. */
  Optional<Fault> readFault(Settings item);

  /** The same as typed on a command line. */
  Optional<Fault> parseFault(String spec);

  /** Its columns of {@code truth.csv}, the same ones for every scene. */
  Map<String, Double> truth(Scene scene);
}
