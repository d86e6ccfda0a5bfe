package io.windhover.monitor.screening;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.settings.Settings;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.Unit;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Tower vibration against fixed limits, modelled on ISO 10816-21 and VDI 3834. */
@Component
public final class VibrationMonitor implements Monitor {

  /** Levels are judged above this share of rated power. */
  private static final double PRODUCTION = 0.2;

  @Override
  public String name() {
    return "vibration";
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
    Settings section = measurement.settings().get("vibration");
    String prefix = "Vibration." + measurement.name();
    String band = " RMS from 0.1 to 10 Hz, on the axis where it is highest";
    Tag acceleration = Tag.number(prefix + ".Acceleration", "m/s2", "Acceleration" + band);
    Tag velocity = Tag.number(prefix + ".Velocity", "mm/s", "Velocity" + band);
    Tag status = Tag.status(prefix + ".Status", "Tower vibration against its limits");
    VibrationJudge judge =
        new VibrationJudge(
            List.of(
                new Gauge(acceleration, Levels::acceleration, 0.3, 0.5)
                    .configuredBy(section.get("acceleration")),
                new Gauge(velocity, Levels::velocity, 60, 100)
                    .configuredBy(section.get("velocity"))),
            status,
            new Persistence(6, 3, 4).configuredBy(section.get("persistence")),
            PRODUCTION * turbine.ratedPower().orElse(0),
            ScreeningMonitor.longRun(measurement));
    if (!section.get("enabled").or(true).flag()) {
      return Plan.skip("vibration.enabled is false");
    }
    List<Unit> units =
        measurement.channels().stream().flatMap(channel -> channel.unit().stream()).toList();
    if (units.stream().map(Unit::quantity).anyMatch(Levels::canMeasure)) {
      return Plan.run(List.of(acceleration, velocity, status), judge);
    }
    if (!units.isEmpty() && units.size() == measurement.channels().size()) {
      return Plan.skip("it needs a channel with a unit of acceleration or velocity");
    }
    // Only the files can tell the units. Until one does there is no status, since one that stayed
    // UNKNOWN for good would hide every OK in Turbine.Status.
    return Plan.run(List.of(acceleration, velocity), judge);
  }
}
