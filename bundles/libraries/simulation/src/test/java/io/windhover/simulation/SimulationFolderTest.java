package io.windhover.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.ConditionsTable;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationFolderTest {

  private static final Turbine TURBINE =
      Turbines.of(
          """
          measurements:
            tower:
              files: "tower_*"
              channels:
                - {name: a, unit: mg, height: 80, azimuth: 0, source: 4, scale: -2}
                - {name: b, unit: mm/s, height: 60, azimuth: 90}
                - {name: c, height: 40, azimuth: 45, source: 1}
            mast: {rate: 10}
          simulator: {seconds: 10, faults: {place: S2, loss: 10, from: 3}}
          """);
  private static final Simulation SIMULATION = Simulation.of(TURBINE);

  @TempDir Path folder;

  @Test
  void theSameTurbineReadsBackWhatWasSimulated() throws IOException {
    List<Integer> progress = new ArrayList<>();
    Path out = folder.resolve("new");
    SimulationFolder.write(SIMULATION, 3, out, progress::add);

    assertThat(progress).containsExactly(1, 2, 3);
    assertThat(out.toFile().list()).hasSize(8);
    RecordingFiles files = new RecordingFiles(TURBINE);
    ConditionsTable table = ConditionsTable.read(out.resolve("conditions.csv"), TURBINE);
    for (Recording made : SIMULATION.recordings(1)) {
      Path file = out.resolve(made.source());
      Recording read = files.read(file, files.measurementOf(file).orElseThrow(), Instant.EPOCH);
      assertThat(read.time()).isEqualTo(made.time());
      assertThat(read.rate()).isEqualTo(made.rate());
      for (int channel = 0; channel < made.signals().size(); channel++) {
        assertThat(read.signals().get(channel).samples())
            .containsExactly(made.signals().get(channel).samples(), within(1e-7));
      }
      Conditions during = table.during(read.time(), read.seconds());
      for (Condition condition : Condition.values()) {
        assertThat(during.get(condition))
            .hasValueCloseTo(made.conditions().get(condition).orElseThrow(), within(1e-6));
      }
    }
  }

  @Test
  void truthHasOneRowPerRecording() throws IOException {
    SimulationFolder.write(SIMULATION, 3, folder, done -> {});

    List<String> rows = Files.readAllLines(folder.resolve("truth.csv"));
    List<String> header = List.of(rows.get(0).split(","));
    assertThat(rows.stream().map(row -> row.split(",")[header.indexOf("loss.S2")]))
        .containsExactly("loss.S2", "0.000", "0.000", "10.000");
    assertThat(Double.parseDouble(rows.get(3).split(",")[header.indexOf("sideSide2.frequency")]))
        .isCloseTo(SIMULATION.truth(2).mode(Plane.SIDE_SIDE, 2).frequency(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"truth.csv", "conditions.csv", "mast_20260101T020000Z.wav"})
  void overwritesNothing(String name) throws IOException {
    Path kept = Files.writeString(folder.resolve(name), "mine");

    assertThatThrownBy(() -> SimulationFolder.write(SIMULATION, 3, folder, done -> {}))
        .isInstanceOf(FileAlreadyExistsException.class)
        .hasMessageContaining(name);
    assertThat(kept).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {rate: 12.5}                                            | whole number
          {files: "*.tdms"}                                       | write "tower_*"
          {channels: {name: a, height: 9, azimuth: 0, source: x}} | use a number
          {channels: [{name: a, height: 9, azimuth: 0, source: 2}, {name: b, height: 9, azimuth: 0}]} | give each its own
          """)
  void refusesWhatCouldNotBeReadBack(String tower, String advice) {
    Simulation simulation = Simulation.of(Turbines.of("measurements: {tower: " + tower + "}"));

    assertThatThrownBy(() -> SimulationFolder.write(simulation, 1, folder, done -> {}))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(advice);
    assertThat(folder).isEmptyDirectory();
  }
}
