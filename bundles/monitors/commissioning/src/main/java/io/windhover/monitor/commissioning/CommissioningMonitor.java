package io.windhover.monitor.commissioning;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Checks which way the tower's accelerometers point, and takes damping from stops. */
@Component
public final class CommissioningMonitor implements Monitor {

  @Override
  public String name() {
    return "commissioning";
  }

  @Override
  public List<String> follows() {
    return List.of(Screening.MONITOR, Screening.SENSORS);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (measurement.kind() != Measurement.Kind.STRUCTURE) {
      return Plan.skip("it needs a measurement of kind structure");
    }
    Settings section = measurement.settings().get("commissioning");
    boolean enabled = section.get("enabled").or(true).flag();
    double tolerance = section.get("maxAzimuthError").or(10).number(1, 180);
    Sway.Band band = Sway.Band.read(section.get("band"));
    Layout layout = Layout.of(measurement);
    if (!enabled) {
      return Plan.skip("commissioning.enabled is false");
    }
    if (layout.pairs().isEmpty()) {
      return Plan.skip(
          "it needs two accelerometers at one height, with azimuths 60° to 120° apart");
    }
    String prefix = measurement.tagPrefix("Commissioning");
    OrientationCheck orientation = new OrientationCheck(prefix, layout, tolerance);
    Stops stops = new Stops(prefix + ".Decay");
    return Plan.run(
        Stream.concat(orientation.tags().stream(), stops.tags().stream()).toList(),
        (input, result) -> {
          Screening screening = Screening.of(input);
          Optional<Sway> sway = Sway.of(input.recording(), screening, layout, band);
          // A stop is just what screening skips.
          sway.ifPresent(each -> stops.assess(input.recording(), each, result));
          orientation.assess(input, sway.filter(each -> screening.accepted()), result);
        });
  }
}
