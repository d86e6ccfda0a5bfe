package io.windhover.monitor.drivetrain;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** The monitor on a described turbine, and recordings to give it. */
final class Rigs {

  /** The bearing of both public test rigs. */
  static final String RIG =
      """
      measurements:
        rig:
          kind: drivetrain
          rate: %s
          channels: [{name: vibration, unit: g, source: %s}]
      drivetrain:
        bearings:
          - {name: Test, shaft: rotor, elements: 9, elementDiameter: 7.94, pitchDiameter: 39.04}
      """;

  private Rigs() {}

  static MonitorRig of(Turbine turbine) {
    return new MonitorRig(new DrivetrainMonitor(), turbine);
  }

  static MonitorRig of(String yaml) {
    return of(Turbines.of(yaml));
  }

  static Recording read(Turbine turbine, Path file, Instant time) {
    try {
      return new RecordingFiles(turbine).read(file, turbine.measurements().get(0), time);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Recording at(Recording recording, double rpm) {
    return recording.withConditions(recording.conditions().with(Condition.ROTOR_SPEED, rpm));
  }

  static Recording with(Recording recording, List<Signal> signals) {
    return new Recording(
        recording.measurement(),
        recording.source(),
        recording.time(),
        recording.rate(),
        signals,
        recording.conditions());
  }

  static Recording scaled(Recording recording, double factor) {
    return with(
        recording,
        recording.signals().stream()
            .map(
                each ->
                    Signal.of(
                        each.name(),
                        each.quantity(),
                        each.length(),
                        at -> factor * each.sample(at)))
            .toList());
  }

  /** Each fault that stands, as {@code Part:FAULT}. */
  static List<String> faults(MonitorRig rig) {
    return rig.readings().values().stream()
        .filter(reading -> reading.tag().name().endsWith(".Fault"))
        .filter(reading -> reading.value() != null && !"NONE".equals(reading.value()))
        .map(
            reading ->
                reading.tag().name().replaceAll("^Drivetrain\\.|\\.Fault$", "")
                    + ":"
                    + reading.value())
        .toList();
  }
}
