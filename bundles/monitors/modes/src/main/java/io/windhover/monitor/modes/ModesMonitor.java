package io.windhover.monitor.modes;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.numerics.modal.Method;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Publishes the natural frequencies, damping and shapes of every structure measurement. */
@Component
public final class ModesMonitor implements Monitor {
  private static final double MAX_HERTZ = 1e6;

  @Override
  public String name() {
    return "modes";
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
    Settings section = measurement.settings().get("modes");
    Method method = section.get("method").or(Method.SUBSPACE).choice(Method.class);
    double highest = section.get("maxFrequency").or(MAX_HERTZ).number(0.1, MAX_HERTZ);
    double lowest = section.get("minFrequency").or(0).number(0, highest);
    ModeTags tags = new ModeTags(measurement.tagPrefix("Modes"));
    return Plan.run(
        tags.fromTheStart(),
        new ModesAssessor(
            method, lowest, highest, turbine.learningRecordings(), measurement, tags));
  }
}
