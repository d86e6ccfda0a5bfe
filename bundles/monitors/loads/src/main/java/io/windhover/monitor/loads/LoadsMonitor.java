package io.windhover.monitor.loads;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Counts the cycles of stress at each spot, measured or virtual, and says what life is left. */
@Component
public final class LoadsMonitor implements Monitor {

  static final String LOCALIZATION = "localization";

  @Override
  public String name() {
    return "loads";
  }

  @Override
  public List<String> follows() {
    return List.of(Screening.MONITOR, Screening.SENSORS, LOCALIZATION);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    Layout layout = new Layout(turbine, measurement);
    Site site = Site.read(turbine.settings().get("fatigue"));
    List<Spot> spots =
        Spot.all(turbine).stream()
            .filter(spot -> spot.measurement().equals(measurement.name()))
            .toList();
    if (spots.isEmpty()) {
      return Plan.skip("it needs fatigue.spots, each with a channel or a height");
    }
    LoadsAssessor assessor = new LoadsAssessor(layout, site, spots);
    return Plan.run(assessor.tags(), assessor);
  }
}
