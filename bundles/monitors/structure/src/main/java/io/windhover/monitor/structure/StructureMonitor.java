package io.windhover.monitor.structure;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * Learns how the healthy structure vibrates, and says when that has changed for good.
 *
 * <p>About each recording it shares the {@code status}; whether it is {@code healthy} enough to
 * serve as a reference; whether it is part of {@code learning}; an {@code epoch} that changes when
 * learning begins again; and, while there is any sign of a change, its likely {@code onset} in
 * epoch seconds.
 */
@Component
public final class StructureMonitor implements Monitor {

  @Override
  public String name() {
    return "structure";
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
    StructureTags tags = StructureTags.of(measurement);
    DetectionSettings settings = DetectionSettings.read(turbine, measurement);
    References references = new References(settings.axes(), settings.method());
    return Plan.run(
        tags.all(),
        (input, result) ->
            new Assessment(measurement, settings, tags, input, result).run(references));
  }
}
