package io.windhover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.cli.common.Components;
import io.windhover.engine.replay.Assessed;
import io.windhover.engine.replay.Replay;
import io.windhover.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Screening, sensor diagnosis and damage detection in the real engine, on a simulated tower that
 * differs from its description. Faults come and go in turn, so that one learning serves them all.
 */
final class Chain implements AutoCloseable {

  private static final Set<String> MONITORS = Set.of("screening", "sensors", "structure");

  private final Simulation healthy;
  private final Replay replay;
  private final Map<String, String> tags = new TreeMap<>();
  private int index;

  /** Learns from so many recordings of that length in seconds, in the weather of those keys. */
  Chain(Path folder, int learning, int seconds, int seed, String weather)
      throws IOException, InterruptedException {
    String yaml =
        """
        learning: {recordings: %d}
        measurements: {tower: {kind: structure, rate: 25, channels: [%s]}}
        simulator:
          seed: %d
          seconds: %d
          weather: {%s}
          tower: {elements: 60, modulusFactor: 1.02, foundationFactor: 0.9}
        """;
    String channels =
        Stream.of("87", "66", "44", "22")
            .map(
                height ->
                    "{name: n#, unit: m/s2, height: #, azimuth: 0}, {name: e#, unit: m/s2, height: #, azimuth: 90}"
                        .replace("#", height))
            .collect(Collectors.joining(", "));
    Path file =
        Files.writeString(
            folder.resolve("turbine.yaml"),
            String.format(Locale.ROOT, yaml, learning, channels, seed, seconds, weather));
    var setup = Components.setUp(file);
    healthy = Simulation.of(setup.turbine());
    replay =
        new Replay(
            setup.turbine(),
            setup.monitors().stream().filter(each -> MONITORS.contains(each.name())).toList());
    run(learning, "");
  }

  /**
   * What some recordings led to. Counts are 0 for never.
   *
   * @param worst of {@code Structure.Status}
   * @param alarm after so many that was ALARM
   * @param isolated after so many a sensor had a status
   * @param blamed the fault of each sensor that had a status at the end
   */
  record Spell(Status worst, int alarm, int isolated, Map<String, String> blamed) {}

  /** So many more recordings, with those faults, parted by spaces. */
  Spell run(int recordings, String faults) throws IOException, InterruptedException {
    Simulation simulation = healthy;
    for (String fault : faults.isEmpty() ? List.<String>of() : List.of(faults.split(" "))) {
      simulation = simulation.withFault(fault);
    }
    Status worst = Status.OK;
    int alarm = 0;
    int isolated = 0;
    for (int count = 1; count <= recordings; count++) {
      List<Assessed> done = replay.submit(simulation.recordings(index++).get(0));
      Assessed assessed = done.isEmpty() ? replay.next() : done.get(0);
      for (Reading reading : assessed.readings()) {
        tags.put(reading.tag().name(), String.valueOf(reading.value()));
      }
      assertThat(assessed.failures()).isEmpty();
      Status status = status("Structure.Status");
      worst = status.isWorseThan(worst) ? status : worst;
      alarm = alarm == 0 && status == Status.ALARM ? count : alarm;
      isolated = isolated == 0 && !blamed().isEmpty() ? count : isolated;
    }
    return new Spell(worst, alarm, isolated, blamed());
  }

  private Map<String, String> blamed() {
    Map<String, String> blamed = new TreeMap<>();
    tags.forEach(
        (name, fault) -> {
          if (name.matches("Sensors\\..*\\.Fault")
              && status(name.replace(".Fault", ".Status")).isAlarming()) {
            blamed.put(name.replaceAll("^Sensors\\.|\\.Fault$", ""), fault);
          }
        });
    return blamed;
  }

  private Status status(String tag) {
    return Status.valueOf(tags.get(tag));
  }

  @Override
  public void close() {
    replay.close();
  }
}
