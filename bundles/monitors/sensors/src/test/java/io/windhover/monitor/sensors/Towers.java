package io.windhover.monitor.sensors;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The towers on which sensors are tried. */
final class Towers {

  /** Two directions at each of four heights, from the top. */
  static final List<String> EIGHT = List.of("n87", "e87", "n66", "e66", "n44", "e44", "n22", "e22");

  private Towers() {}

  /** Unlike its description, in free weather. A channel's name gives its direction and height. */
  static Turbine simulated(List<String> channels, int learning, int seconds) {
    String list =
        channels.stream()
            .map(
                name ->
                    String.format(
                        Locale.ROOT,
                        "{name: %s, unit: m/s2, height: %s, azimuth: %d}",
                        name,
                        name.substring(1),
                        name.startsWith("n") ? 0 : 90))
            .collect(Collectors.joining(", "));
    return Turbines.of(
        String.format(
            Locale.ROOT,
            """
        learning: {recordings: %d}
        measurements: {tower: {kind: structure, rate: 25, channels: [%s]}}
        simulator:
          seconds: %d
          weather: {windSpeed: [4, 24], yaw: [0, 360], temperature: [-3, 22]}
          tower: {elements: 60, modulusFactor: 1.02, foundationFactor: 0.9}
        """,
            learning,
            list,
            seconds));
  }

  /** No channels are described. */
  static Turbine plain(int learning) {
    return Turbines.of("{learning: {recordings: " + learning + "}, measurements: {tower: {}}}");
  }

  static IntFunction<Recording> of(Simulation simulation) {
    return index -> simulation.recordings(index).get(0);
  }

  /** Makes each recording once. */
  static IntFunction<Recording> keeping(IntFunction<Recording> recordings) {
    Map<Integer, Recording> made = new HashMap<>();
    return index -> made.computeIfAbsent(index, recordings::apply);
  }

  /** Ten minutes on an offshore tower, measured by OWI-Lab. */
  static Recording measured() throws IOException {
    Turbine turbine = Turbines.tower();
    return new RecordingFiles(turbine)
        .read(
            SharedData.path("wt-tower-acceleration/good_tdms_1.tdms"),
            turbine.measurements().get(0),
            Instant.EPOCH);
  }

  /** Pieces of so many samples, each beginning {@code step} after the last. */
  static IntFunction<Recording> pieces(Recording whole, int length, int step) {
    return index ->
        new Recording(
            whole.measurement(),
            whole.source(),
            whole.time().plusSeconds(3600L * index),
            whole.rate(),
            whole.signals().stream()
                .map(
                    signal ->
                        Signal.of(
                            signal.name(),
                            signal.quantity(),
                            length,
                            at -> signal.sample(index * step + at)))
                .toList(),
            whole.conditions());
  }
}
