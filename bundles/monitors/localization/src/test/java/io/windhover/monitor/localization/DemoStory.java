package io.windhover.monitor.localization;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.monitor.modes.ModesMonitor;
import io.windhover.monitor.screening.ScreeningMonitor;
import io.windhover.monitor.sensors.SensorsMonitor;
import io.windhover.monitor.structure.StructureMonitor;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The demo's tower through the whole chain of monitors, the detector included. */
final class DemoStory {

  private DemoStory() {}

  /** Prints each change of status or place, and the last explanation. */
  static void print(int recordings) {
    Turbine turbine =
        TurbineFile.read(Path.of(System.getProperty("windhover.root"), "config/demo/turbine.yaml"));
    Simulation simulation = Simulation.of(turbine);
    List<Monitor> chain =
        List.of(
            new ScreeningMonitor(),
            new SensorsMonitor(),
            new ModesMonitor(),
            new StructureMonitor(),
            new LocalizationMonitor());
    List<Plan.Run> plans = chain.stream().map(monitor -> Step.plan(monitor, turbine)).toList();
    Map<String, Data> states = new HashMap<>();
    Map<String, String> tags = new HashMap<>();
    String last = "";
    for (int index = 0; index < recordings; index++) {
      Recording recording = simulation.recordings(index).get(0);
      Map<String, Data> shared = new HashMap<>();
      for (Monitor monitor : chain) {
        Data state = states.getOrDefault(monitor.name(), Data.EMPTY);
        Result result =
            new Step(recording, state, shared).through(plans.get(chain.indexOf(monitor)));
        result.state().ifPresent(next -> states.put(monitor.name(), next));
        result.shared().ifPresent(data -> shared.put(monitor.name(), data));
        result
            .readings()
            .forEach(each -> tags.put(each.tag().name(), String.valueOf(each.value())));
      }
      String now = tags.get("Structure.Status") + ", " + tags.get("Structure.Location");
      if (!now.equals(last)) {
        System.out.println(
            "Demo, recording "
                + (index + 1)
                + ": "
                + now
                + ", "
                + tags.get("Structure.StiffnessLoss"));
      }
      last = now;
    }
    System.out.println(tags.get("Structure.LocationReason"));
  }
}
