package io.windhover.monitor.loads;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Reading;
import io.windhover.api.turbine.Turbine;
import io.windhover.monitor.localization.LocalizationMonitor;
import io.windhover.monitor.modes.ModesMonitor;
import io.windhover.monitor.screening.ScreeningMonitor;
import io.windhover.monitor.sensors.SensorsMonitor;
import io.windhover.monitor.structure.StructureMonitor;
import io.windhover.testkit.MonitorRig;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Monitors that follow each other, on the first measurement of a turbine. */
final class Chain {

  private final Map<String, MonitorRig> rigs = new LinkedHashMap<>();

  private Chain(Turbine turbine, Monitor... monitors) {
    for (Monitor monitor : monitors) {
      rigs.put(monitor.name(), new MonitorRig(monitor, turbine));
    }
  }

  /** The loads monitor behind those that judge the sensors. */
  static Chain screened(Turbine turbine) {
    return new Chain(turbine, new ScreeningMonitor(), new SensorsMonitor(), new LoadsMonitor());
  }

  /** With those that tune the model too. */
  static Chain whole(Turbine turbine) {
    return new Chain(
        turbine,
        new ScreeningMonitor(),
        new SensorsMonitor(),
        new ModesMonitor(),
        new StructureMonitor(),
        new LocalizationMonitor(),
        new LoadsMonitor());
  }

  MonitorRig loads() {
    return rig("loads");
  }

  MonitorRig rig(String monitor) {
    return Objects.requireNonNull(rigs.get(monitor));
  }

  void assess(Recording recording) {
    rigs.forEach(
        (name, rig) ->
            rig.assess(recording)
                .shared()
                .ifPresent(data -> rigs.values().forEach(each -> each.given(name, data))));
  }

  /** Every monitor's tags. */
  Map<String, Reading> readings() {
    Map<String, Reading> all = new TreeMap<>();
    rigs.values().forEach(rig -> all.putAll(rig.readings()));
    return all;
  }
}
