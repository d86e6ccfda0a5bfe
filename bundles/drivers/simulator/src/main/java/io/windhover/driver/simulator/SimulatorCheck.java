package io.windhover.driver.simulator;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Validates the simulator section, and says what will be simulated. */
@Component
public final class SimulatorCheck implements TurbineCheck {

  @Override
  public List<String> check(Turbine turbine) {
    Settings section = turbine.settings().get(Simulation.SECTION);
    if (!section.isPresent()) {
      return List.of();
    }
    Simulation simulation = Simulation.of(turbine);
    List<String> names = simulation.measurements().stream().map(Measurement::name).toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Simulator: the appliance makes up the recordings of "
            + String.join(", ", names)
            + ", "
            + Pace.read(section).describe(0)
            + ". Remove the simulator section on a real turbine.");
    for (String fault : simulation.describeFaults(Integer.MAX_VALUE)) {
      lines.add("Simulator: in the end, " + fault + ".");
    }
    return lines;
  }
}
