package io.windhover.monitor.drivetrain;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Validates the drivetrain section and the sensors on it, and gives every fault order. */
@Component
public final class DrivetrainCheck implements TurbineCheck {

  @Override
  public List<String> check(Turbine turbine) {
    Optional<Drivetrain> described = Drivetrain.of(turbine);
    Drivetrain drivetrain = described.orElse(Drivetrain.BARE);
    List<Sensors> all = Sensors.ofAll(turbine, drivetrain);
    List<String> lines = new ArrayList<>(described.map(Drivetrain::describe).orElse(List.of()));
    for (Part part : drivetrain.parts()) {
      if (all.stream().noneMatch(sensors -> sensors.watchedParts().contains(part))) {
        lines.add("Warning: no channel watches " + part.name() + ", so it gets no verdict");
      }
    }
    return lines;
  }
}
