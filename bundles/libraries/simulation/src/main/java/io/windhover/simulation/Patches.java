package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The simulated ultrasonic patches: a plate for each measurement of that kind. */
record Patches(Turbine turbine) implements Subject {

  private static final double DEFAULT_SECONDS = 0.3;
  private static final double MIN_SIZE = 0.1;

  @Override
  public Optional<Source> source(Measurement measurement, Schedule schedule) {
    if (measurement.kind() != Measurement.Kind.ULTRASONIC) {
      return Optional.empty();
    }
    Settings own =
        turbine.settings().get(Simulation.SECTION).get("measurements").get(measurement.name());
    double seconds = Schedule.length(own.get("seconds").or(DEFAULT_SECONDS), schedule.interval());
    return Optional.of(new PlateSource(measurement, seconds));
  }

  @Override
  public Optional<Fault> readFault(Settings item) {
    Settings path = item.get("path");
    if (!path.isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        new PlateFault(
            known(path.text(), path::error),
            item.get("fault").choice(PlateFault.Kind.class),
            item.get("size").number(MIN_SIZE, PlateFault.MAX_SIZE),
            Fault.Onset.read(item)));
  }

  /** Reads {@code path:kind:size@first+over}. */
  @Override
  public Optional<Fault> parseFault(String text) {
    if (!text.matches("(?i)[^:]*:(damage|debond)\\b.*")) {
      return Optional.empty();
    }
    FaultSpec spec =
        new FaultSpec(
            text,
            "([^:]+):([A-Za-z]+):(\\d+(?:\\.\\d+)?)",
            "write path:damage:mm@recording or path:debond:percent@recording, such as"
                + " web:damage:20@100");
    double size = Double.parseDouble(spec.part(3));
    if (size < MIN_SIZE || size > PlateFault.MAX_SIZE) {
      throw spec.refusal(
          "the size must be from " + MIN_SIZE + " to " + FaultSpec.plain(PlateFault.MAX_SIZE));
    }
    PlateFault.Kind kind = PlateFault.Kind.valueOf(spec.part(2).toUpperCase(Locale.ROOT));
    return Optional.of(
        new PlateFault(known(spec.part(1), spec::refusal), kind, size, spec.onset()));
  }

  @Override
  public Map<String, Double> truth(Scene scene) {
    Map<String, Double> sizes = new LinkedHashMap<>();
    PlateFault.among(scene)
        .forEach(
            fault ->
                sizes.put(
                    fault.kind().key() + "." + fault.path(),
                    PlateFault.size(scene, fault.path(), fault.kind())));
    return sizes;
  }

  private String known(String path, Function<String, RuntimeException> refusal) {
    List<String> paths =
        turbine.measurements().stream()
            .filter(each -> each.kind() == Measurement.Kind.ULTRASONIC)
            .flatMap(each -> PlateSource.paths(each).stream())
            .toList();
    if (!paths.contains(path)) {
      throw refusal.apply(
          paths.isEmpty()
              ? "needs a measurement of kind ultrasonic"
              : "there is no path " + path + "; use one of " + String.join(", ", paths));
    }
    return path;
  }
}
