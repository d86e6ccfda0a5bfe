package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.Map;
import java.util.Optional;

/** The simulated ultrasonic patches. */
record Patches(Turbine turbine) implements Subject {
  @Override
  public Optional<Source> source(Measurement measurement, Schedule schedule) {
    return Optional.empty();
  }

  @Override
  public Optional<Fault> readFault(Settings item) {
    return Optional.empty();
  }

  @Override
  public Optional<Fault> parseFault(String spec) {
    return Optional.empty();
  }

  @Override
  public Map<String, Double> truth(Scene scene) {
    return Map.of();
  }
}
