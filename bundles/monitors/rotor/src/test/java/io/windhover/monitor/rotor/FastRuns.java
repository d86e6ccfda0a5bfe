package io.windhover.monitor.rotor;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Runs of NREL's FAST with its 5 MW turbine, read as a user's CSV files are. */
final class FastRuns {

  static final String TEST18 = "certtest/Test18";
  static final String WIND_STEP = "onshore-9-gauges/TurbWindStep_AllDOF";

  private FastRuns() {}

  /** Each channel is a name and its source, such as {@code pitch=BldPitch1}. */
  static Turbine turbine(String channels) {
    String items =
        Stream.of(channels.split(" "))
            .map(
                each ->
                    "{name: "
                        + each.replace("=", ", source: ")
                        + (each.startsWith("torque") ? ", unit: kNm}" : "}"))
            .collect(Collectors.joining(", "));
    return Turbines.of(
        "rotor: {gearRatio: 97}\nmeasurements: {rotor: {kind: blades, channels: [" + items + "]}}");
  }

  static Recording read(String run, Turbine turbine, Path folder) throws IOException {
    Path file = folder.resolve("run.csv");
    try (InputStream packed =
        new GZIPInputStream(
            Files.newInputStream(SharedData.path("nrel5mw-fast/" + run + ".csv.gz")))) {
      Files.write(file, packed.readAllBytes());
    }
    return new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH);
  }
}
