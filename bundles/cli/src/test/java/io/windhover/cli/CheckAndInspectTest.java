package io.windhover.cli;

import static io.windhover.cli.Invocation.windhover;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.windhover.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndInspectTest {

  @TempDir Path folder;

  @Test
  void everyShippedConfigurationIsValid() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("windhover.root"), "config"))) {
      List<Path> turbines = files.filter(file -> file.toString().endsWith(".yaml")).toList();

      assertThat(turbines)
          .hasSizeGreaterThan(1)
          .allSatisfy(file -> assertThat(windhover("check", "--turbine", file).err()).isEmpty());
    }
  }

  @Test
  void checkSaysWhyAMonitorDoesNotRun() throws IOException {
    Path file = Files.writeString(folder.resolve("t.yaml"), "measurements: {rig: {kind: blades}}");

    Invocation check = windhover("check", "--turbine", file);

    assertThat(check.status()).isZero();
    assertThat(check.out())
        .containsPattern("screening +runs")
        .containsPattern("modes +does not run: .+");
  }

  @Test
  void inspectGivesValuesAsStoredAndNullForTheUnknown() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "x [g],y\n3,\n,\n-4,\n");

    assertThat(windhover("inspect", "--json", file).out())
        .contains(
            "{\"name\":\"x\",\"unit\":\"g\",\"rate\":null,",
            "\"mean\":-0.5,\"rms\":" + Math.sqrt(12.5),
            "\"mean\":null,\"rms\":null");
    assertThat(windhover("inspect", file).out()).containsPattern("1 +x +g +- .* -0.5 +3.536");
  }

  @Test
  void inspectReproducesThePublishedSumOfTheTowerRecording() {
    Path file = SharedData.path("wt-tower-acceleration/good_tdms_1.tdms");

    double sum = 0;
    for (JsonElement each :
        windhover("inspect", "--json", file).lines().get(0).getAsJsonArray("channels")) {
      JsonObject channel = each.getAsJsonObject();
      sum += channel.get("mean").getAsDouble() * channel.get("samples").getAsInt();
    }

    assertThat(sum).isCloseTo(-15.59784792, within(1e-5));
  }

  @Test
  void aMissingFileIsOneLine() {
    Invocation inspect = windhover("inspect", folder.resolve("absent.wav"));

    assertThat(inspect.status()).isEqualTo(1);
    assertThat(inspect.err())
        .contains("absent.wav")
        .containsIgnoringCase("no such file")
        .hasLineCount(1);
  }
}
