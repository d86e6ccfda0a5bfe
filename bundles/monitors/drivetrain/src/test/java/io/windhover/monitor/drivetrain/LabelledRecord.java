package io.windhover.monitor.drivetrain;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** A record of a public bearing rig, with the fault that its authors state. */
record LabelledRecord(Path file, Turbine turbine, double rpm, String fault) {

  private static final Map<String, String> FAULTS =
      Map.of("healthy", "NONE", "outer", "OUTER_RACE", "inner", "INNER_RACE", "ball", "ELEMENT");

  static List<LabelledRecord> all(String folder) throws IOException {
    Path labels = SharedData.path(folder + "/labels.csv");
    return Files.readAllLines(labels).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                new LabelledRecord(
                    labels.resolveSibling(cells[0]),
                    Turbines.of(Rigs.RIG.formatted(cells[2], cells[1])),
                    Double.parseDouble(cells[3]),
                    FAULTS.get(cells[4])))
        .toList();
  }

  Recording recording() {
    return Rigs.at(Rigs.read(turbine, file, Instant.EPOCH), rpm);
  }

  MonitorRig assess(Recording recording) {
    MonitorRig rig = Rigs.of(turbine);
    rig.assess(recording);
    return rig;
  }

  String verdict(Recording recording) {
    return assess(recording).text("Drivetrain.Test.Fault");
  }
}
