package io.windhover.monitor.structure;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The monitor on a series of recordings, of which those in under 6 m/s of wind are skipped. */
final class Trial {

  static final String STATUS = "Structure.Status";
  static final String REASON = "Structure.Reason";
  static final String INDEX = "Structure.DamageIndex";

  final MonitorRig rig;
  private Turbine turbine;

  Trial(Turbine first) {
    turbine = first;
    Monitor asConfiguredNow =
        new Monitor() {
          @Override
          public String name() {
            return "structure";
          }

          @Override
          public Plan plan(Turbine earlier, Measurement measurement) {
            return new StructureMonitor().plan(turbine, turbine.measurements().get(0));
          }
        };
    rig = new MonitorRig(asConfiguredNow, first);
  }

  /** Restarts with another configuration and the same state. */
  void reconfigure(Turbine next) {
    turbine = next;
    rig.restart();
  }

  static Turbine turbine(int learning, String measurementKeys) {
    return Turbines.of(
        "{learning: {recordings: "
            + learning
            + "}, measurements: {tower: {"
            + measurementKeys
            + "}}}");
  }

  /** The 29 records of the Qatar University grandstand in one state. */
  static List<Recording> grandstand(String state) throws IOException {
    Turbine turbine = turbine(20, "rate: 1024");
    List<Recording> records = new ArrayList<>();
    for (int number = 0; number < 29; number++) {
      Path file = SharedData.path("qugs-excerpt/" + state + "/" + number + ".csv");
      records.add(
          new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH));
    }
    return records;
  }

  static Recording amplified(Recording like, Predicate<String> channels, double gain) {
    List<Signal> signals = new ArrayList<>();
    for (Signal each : like.signals()) {
      double factor = channels.test(each.name()) ? gain : 1;
      signals.add(
          Signal.of(each.name(), each.quantity(), each.length(), at -> factor * each.sample(at)));
    }
    return new Recording(
        "tower", like.source(), like.time(), like.rate(), signals, like.conditions());
  }

  static boolean isWindy(Recording recording) {
    return recording.conditions().get(Condition.WIND_SPEED).orElse(6) >= 6;
  }

  Status assess(Recording recording) {
    return assess(recording, new Screening(isWindy(recording), "calm", List.of()));
  }

  Status assess(Recording recording, Screening screening) {
    rig.given(Screening.MONITOR, screening.toData()).assess(recording);
    return rig.status(STATUS);
  }

  List<Status> assess(List<Recording> recordings) {
    return recordings.stream().map(this::assess).toList();
  }

  String reason() {
    return rig.text(REASON);
  }

  double index() {
    return rig.number(INDEX);
  }
}
