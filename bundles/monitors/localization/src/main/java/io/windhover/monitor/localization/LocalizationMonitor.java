package io.windhover.monitor.localization;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * Names the place and the size of a loss of stiffness, for each structure that has a model. Once a
 * beam is tuned, it shares the {@link TunedModel#factors()}.
 */
@Component
public final class LocalizationMonitor implements Monitor {

  static final String MODES = "modes";
  static final String STRUCTURE = "structure";

  @Override
  public String name() {
    return "localization";
  }

  @Override
  public List<String> follows() {
    return List.of(Screening.MONITOR, Screening.SENSORS, MODES, STRUCTURE);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (measurement.kind() != Measurement.Kind.STRUCTURE) {
      return Plan.skip("it needs a measurement of kind structure");
    }
    ModelChoice choice = ModelChoice.of(turbine, measurement);
    if (choice instanceof ModelChoice.Lacking lacking) {
      return Plan.skip(lacking.reason());
    }
    SensedModel model = ((ModelChoice.Usable) choice).model();
    LocalizationTags tags =
        new LocalizationTags(measurement.tagPrefix("Structure"), model.places());
    return Plan.run(
        tags.all(), new LocalizationAssessor(model, turbine.learningRecordings(), tags));
  }
}
