package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Plan;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Tells ice on the rotor from a tower's sensors: its modes fall together in freezing weather. */
@Component
public final class IcingMonitor implements Monitor {

  /** The monitor whose tracked modes it reads. */
  static final String MODES = "modes";

  private static final int MAX_MODES = 8;

  @Override
  public String name() {
    return "icing";
  }

  @Override
  public List<String> follows() {
    return List.of(MODES);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (measurement.kind() != Measurement.Kind.STRUCTURE) {
      return Plan.skip("it needs a measurement of kind structure");
    }
    Settings section = measurement.settings().get("icing");
    if (!section.isPresent()) {
      return Plan.skip("it needs icing.frequencies, those of the rotor's modes");
    }
    Settings list = section.get("frequencies");
    List<Double> frequencies = list.list().stream().map(each -> each.number(0.1, 100)).toList();
    if (frequencies.size() < 2 || frequencies.size() > MAX_MODES) {
      throw list.error(
          "must list 2 to " + MAX_MODES + " of the rotor's modes in Hz, such as [0.9, 1.3]");
    }
    String prefix = measurement.tagPrefix("Icing");
    IcingAssessor assessor =
        new IcingAssessor(
            frequencies,
            section.get("minDrop").or(1).number(0.1, 20) / 100,
            turbine.learningRecordings(),
            new Persistence(6, 3, 4).configuredBy(section.get("persistence")),
            prefix);
    return Plan.run(List.of(assessor.status(), assessor.index(), assessor.drop()), assessor);
  }
}
