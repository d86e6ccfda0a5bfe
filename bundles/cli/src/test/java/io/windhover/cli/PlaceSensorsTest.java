package io.windhover.cli;

import static io.windhover.cli.Invocation.windhover;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceSensorsTest {

  private static final String TOWER =
      "structure: {segments: [{length: 90, diameter: [6, 4], wall: 0.03}], top: {mass: 350000}}\n";

  @TempDir Path folder;

  @Test
  void whatItPrintsCanBePastedIntoAMeasurement() throws IOException {
    Invocation placed = place(TOWER, "--heights", "0,15.5,30,45,60,75,88.5");

    assertThat(placed.out()).contains("{name: e88_5, unit: m/s2, height: 88.5, azimuth: 90}");
    Path pasted =
        Files.writeString(
            folder.resolve("pasted.yaml"),
            TOWER + "measurements:\n  tower:\n" + placed.out().indent(4));
    assertThat(windhover("check", "--turbine", pasted).out())
        .contains("8 channels")
        .containsPattern("commissioning +runs");
  }

  @Test
  void oneSensorBelongsAtTheTop() throws IOException {
    JsonObject line = place(TOWER, "--count", "1", "--json").lines().get(0);

    assertThat(line.get("heights")).hasToString("[90.0]");
    assertThat(line.getAsJsonArray("frequencies").get(0).getAsDouble()).isBetween(0.25, 0.4);
    assertThat(line.getAsJsonArray("channels").get(0))
        .hasToString("{\"name\":\"n90\",\"unit\":\"m/s2\",\"height\":90,\"azimuth\":0}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--count=0|from 1 to 12",
        "--heights=20,200|from 0 to 90 m",
        "--heights=NaN|from 0 to 90 m",
        "--heights=0,30,60,90|cannot tell 4 modes apart"
      })
  void wrongUsageSaysWhatIsWrong(String option, String message) throws IOException {
    Invocation placed = place(TOWER, option);

    assertThat(placed.status()).isEqualTo(2);
    assertThat(placed.err()).contains(message);
  }

  @Test
  void withoutATowerItSaysWhatToDescribe() throws IOException {
    Invocation placed = place("");

    assertThat(placed.status()).isEqualTo(1);
    assertThat(placed.err()).contains("t.yaml", "structure.segments");
  }

  private Invocation place(String structure, String... options) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.yaml"), structure + "measurements: {tower: {}}");
    return windhover(
        Stream.concat(Stream.of("place-sensors", "--turbine", file.toString()), Stream.of(options))
            .toArray());
  }
}
