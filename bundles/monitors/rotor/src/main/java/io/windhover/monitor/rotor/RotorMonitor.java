package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.mechanics.rotor.RotorDesign;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Watches each blade for ice, loss of stiffness and a stuck pitch drive. */
@Component
public final class RotorMonitor implements Monitor {

  @Override
  public String name() {
    return "rotor";
  }

  @Override
  public List<String> follows() {
    return List.of(Screening.MONITOR);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    RotorDesign design = RotorDesign.of(turbine);
    if (measurement.kind() != Measurement.Kind.BLADES) {
      return Plan.skip("it needs a measurement of kind blades");
    }
    Settings section = measurement.settings().get("blades");
    Comparison comparison =
        new Comparison(
            section.get("window").or(8).integer(Comparison.LEAST_RECORDINGS, 60),
            section.get("minChange").or(1).number(0.05, 50) / 100,
            new Persistence(6, 2, 4).configuredBy(section.get("persistence")));
    PitchWatch pitch =
        new PitchWatch(section.get("pitchTolerance").or(1).number(0.5, 20), design.radius());
    List<RotorChannel> listed =
        measurement.channels().stream()
            .flatMap(channel -> RotorChannel.of(channel, design).stream())
            .toList();
    if (listed.isEmpty() && !measurement.channels().isEmpty()) {
      return Plan.skip("it needs channels with names like " + RotorChannel.EXAMPLES);
    }
    RotorTags tags = RotorTags.of(measurement.tagPrefix("Rotor"), listed);
    return Plan.run(
        tags.all(),
        new RotorAssessor(
            measurement, design, turbine.learningRecordings(), comparison, pitch, tags));
  }
}
