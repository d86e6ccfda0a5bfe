package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.Unit;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Says which sensor is at fault and how, so that no other monitor takes it for damage. */
@Component
public final class SensorsMonitor implements Monitor {

  @Override
  public String name() {
    return Screening.SENSORS;
  }

  @Override
  public List<String> follows() {
    return List.of(Screening.MONITOR);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (measurement.kind() != Measurement.Kind.STRUCTURE) {
      return Plan.skip("it needs a measurement of kind structure");
    }
    SensorSettings settings = SensorSettings.read(turbine, measurement);
    List<Tag> tags =
        measurement.channels().stream()
            .filter(
                channel ->
                    channel.unit().map(Unit::quantity).map(Observation::vibrates).orElse(true))
            .flatMap(channel -> ChannelTags.of(measurement, channel.name()).all().stream())
            .toList();
    return Plan.run(tags, new SensorsAssessor(measurement, settings));
  }
}
