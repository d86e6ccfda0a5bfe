package io.windhover.engine;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.settings.TurbineFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A turbine file that every installed bundle has accepted, and the monitors to run on it.
 *
 * @param notes what the bundles have to say about it
 */
public record Setup(Turbine turbine, List<Monitor> monitors, List<Use> uses, List<String> notes) {

  /** What one monitor does with one measurement. */
  public record Use(Measurement measurement, Monitor monitor, Plan plan) {}

  /** Throws a {@link io.windhover.api.settings.SettingsException} for a mistake in the file. */
  public static Setup of(TurbineFile turbine, List<Monitor> installed, List<TurbineCheck> checks) {
    EngineSettings.of(turbine);
    List<String> notes = new ArrayList<>();
    checks.forEach(check -> notes.addAll(check.check(turbine)));
    List<Monitor> monitors =
        installed.stream().sorted(Comparator.comparing(Monitor::name)).toList();
    List<Use> uses = new ArrayList<>();
    for (Monitor monitor : monitors) {
      Plans.of(monitor, turbine)
          .forEach((measurement, plan) -> uses.add(new Use(measurement, monitor, plan)));
    }
    uses.sort(Comparator.comparing(use -> turbine.measurements().indexOf(use.measurement)));
    turbine.refuseUnknownKeys();
    return new Setup(turbine, monitors, uses, notes);
  }
}
