package io.windhover.monitor.ultrasonic;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Plan;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Watches the paths from a driven piezo patch to those that listen, and its own admittance. */
@Component
public final class UltrasonicMonitor implements Monitor {

  private static final Persistence LASTING = new Persistence(6, 3, 5);

  @Override
  public String name() {
    return "ultrasonic";
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (measurement.kind() != Measurement.Kind.ULTRASONIC) {
      return Plan.skip("it needs a measurement of kind ultrasonic");
    }
    Settings section = measurement.settings().get("ultrasonic");
    double minCoherence = section.get("minCoherence").or(0.8).number(0.3, 0.999);
    PathJudge judge =
        new PathJudge(
            turbine.learningRecordings(),
            section.get("minChange").or(1).number(0.01, 40) / 100,
            LASTING.configuredBy(section.get("persistence")));
    checkChannels(turbine, measurement);
    return Plan.run(
        paths(measurement).stream().flatMap(path -> PathTags.of(path).all().stream()).toList(),
        new UltrasonicAssessor(measurement, minCoherence, judge));
  }

  private static List<String> paths(Measurement measurement) {
    return measurement.channels().isEmpty()
        ? List.of(measurement.name())
        : measurement.channels().stream().skip(1).map(Channel::name).toList();
  }

  private static void checkChannels(Turbine turbine, Measurement measurement) {
    Settings channels = measurement.settings().get("channels");
    List<String> paths = paths(measurement);
    if (paths.isEmpty() || paths.size() > UltrasonicAssessor.MAX_PATHS) {
      throw channels.error(
          "needs the drive first, and then 1 to " + UltrasonicAssessor.MAX_PATHS + " responses");
    }
    for (Measurement other : turbine.measurements()) {
      if (other.kind() == measurement.kind() && !other.name().equals(measurement.name())) {
        for (String path : paths(other)) {
          if (paths.contains(path)) {
            throw channels.error(
                "measurement " + other.name() + " has a path " + path + " too; rename one of them");
          }
        }
      }
    }
  }
}
