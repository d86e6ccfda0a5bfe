package io.windhover.monitor.operation;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * Keeps the turbine's operating figures, from the conditions that come with the recordings. It
 * follows one measurement, so that no time counts twice, and has no status.
 */
@Component
public final class OperationMonitor implements Monitor {

  @Override
  public String name() {
    return "operation";
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    Settings section = turbine.settings().get("operation");
    WindLimits limits = WindLimits.read(section);
    String followed = followed(turbine, section.get("measurement"));
    if (!section.isPresent() && turbine.ratedPower().isEmpty()) {
      return Plan.skip("it needs ratedPower, or a section operation");
    }
    if (!measurement.name().equals(followed)) {
      return Plan.skip("time is counted once, on the measurement " + followed);
    }
    Figures figures = new Figures(limits, turbine.ratedPower());
    return Plan.run(figures.tags(), (input, result) -> count(input, limits, figures, result));
  }

  /** A structure's recordings are the longest, and so cover the most time. */
  private static String followed(Turbine turbine, Settings key) {
    List<Measurement> all = turbine.measurements();
    Measurement usual =
        all.stream()
            .filter(each -> each.kind() == Measurement.Kind.STRUCTURE)
            .findFirst()
            .orElse(all.get(0));
    String name = key.or(usual.name()).text();
    if (turbine.measurement(name).isEmpty()) {
      throw key.error(
          "must be one of the measurements " + all.stream().map(Measurement::name).toList());
    }
    return name;
  }

  /** Nothing here is learned as healthy, so the counts outlast a new learning. */
  private static void count(Input input, WindLimits limits, Figures figures, Result result) {
    Recording recording = input.recording();
    Data state = input.state();
    CountedTime counted = CountedTime.in(state);
    Optional<Period> period = Period.of(recording, counted.newSeconds(recording));
    if (period.isPresent() && period.get().seconds() > 0) {
      state = counted.with(recording).addedTo(state);
      state = new CaptureMatrix(state).with(period.get());
      state = new PowerCurve(state).with(period.get(), limits);
      state = new Production(state).with(period.get(), limits);
      result.save(state);
      figures.plot(state, result);
    }
    figures.set(state, recording.time(), period.map(Period::wind), result);
  }
}
