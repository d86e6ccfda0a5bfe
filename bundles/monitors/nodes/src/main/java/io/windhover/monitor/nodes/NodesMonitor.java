package io.windhover.monitor.nodes;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Modes from random decrement signatures, and a hint of place from their shapes. */
@Component
public final class NodesMonitor implements Monitor {

  @Override
  public String name() {
    return "nodes";
  }

  @Override
  public List<String> follows() {
    return List.of(Screening.MONITOR, Screening.SENSORS);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (!measurement.settings().get("nodes").isPresent()) {
      return Plan.skip("it needs a measurement with a section nodes");
    }
    String prefix = "Nodes." + measurement.name();
    NodeTags tags = new NodeTags(prefix);
    Optional<Column> column = Column.of(measurement);
    return Plan.run(
        tags.fromTheStart(column.isPresent()),
        new NodesAssessor(
            NodeSettings.of(measurement),
            column,
            turbine.learningRecordings(),
            tags,
            new NodePlots(prefix)));
  }
}
