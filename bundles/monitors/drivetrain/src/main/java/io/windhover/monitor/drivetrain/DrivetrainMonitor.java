package io.windhover.monitor.drivetrain;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Part;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Names damaged bearings and gears, and notices change in a drivetrain's vibration. */
@Component
public final class DrivetrainMonitor implements Monitor {

  static final String GROUP = "Drivetrain";

  /** What follows {@link #GROUP} in the tags that are not of a part. */
  private static final Set<String> RESERVED = Set.of("Change", "Levels", "Channels", "RotorSpeed");

  @Override
  public String name() {
    return "drivetrain";
  }

  @Override
  public List<String> follows() {
    return List.of(Screening.MONITOR);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (measurement.kind() != Measurement.Kind.DRIVETRAIN) {
      return Plan.skip("it needs a measurement of kind drivetrain");
    }
    Drivetrain drivetrain = Drivetrain.of(turbine).orElse(Drivetrain.BARE);
    for (Part part : drivetrain.parts()) {
      if (RESERVED.contains(part.name())) {
        throw turbine
            .settings()
            .get("drivetrain")
            .error("has a part named " + part.name() + ", as some tags are; rename it");
      }
    }
    // The first measurement that watches a part has its plain tags; later ones add their own name.
    List<Part> taken =
        Sensors.ofAll(turbine, drivetrain).stream()
            .takeWhile(other -> !other.measurement().name().equals(measurement.name()))
            .flatMap(other -> other.watchedParts().stream())
            .toList();
    DrivetrainAssessor assessor =
        new DrivetrainAssessor(
            turbine,
            new Sensors(measurement, drivetrain),
            part -> taken.contains(part) ? measurement.tagPrefix(GROUP) : GROUP);
    return Plan.run(assessor.tags(), assessor);
  }
}
