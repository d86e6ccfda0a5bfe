package io.windhover.cli;

import static io.windhover.cli.Invocation.windhover;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
  @TempDir Path folder;

  @Test
  void whatItWritesAnalysesItsSamples() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(
        data.resolve("tower_1.csv"),
        "time;Nord: 90 m [g];Ost \"#\" [m/s²];rh [%]\n01/02/2026 10:00:00,0;1;2;3\n01/02/2026 10:00:00,1;2;3;4\n");
    Files.writeString(data.resolve("gearbox_1.csv"), "t [ms],ring [g]\n0,1\n0.1,2\n");
    Path scada =
        Files.writeString(
            folder.resolve("scada.csv"),
            "Timestamp,Ws_avg,P_avg\n2026-01-01 00:00,8,900\n2026-01-01 00:10,9,950\n");
    Path turbine = folder.resolve("turbine.yaml");

    Invocation init =
        windhover(
            "init",
            "--output",
            turbine,
            "--dates",
            "dayFirst",
            "--time-zone",
            "Europe/Berlin",
            data,
            scada);
    Invocation analyze =
        windhover("analyze", "--json", "--turbine", turbine, "--conditions", scada, data);

    assertThat(init.status()).isZero();
    assertThat(turbine)
        .content()
        .contains(
            "kind: drivetrain",
            "rate: 10000",
            "files: \"tower_*\"",
            "unit: m/s2",
            "# - {name: rh}",
            "windSpeed: Ws_avg");
    assertThat(analyze.err()).isEmpty();
    assertThat(analyze.field("measurement")).containsExactly("tower", "gearbox");
    assertThat(analyze.field("time")).startsWith("2026-02-01T09:00:00Z");
  }

  @Test
  void saysWhatTheSamplesDoNotTellAndGoesOnPastABadOne() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.csv"), "a\n1\nx\n");

    Invocation init =
        windhover(
            "init", "--output", "-", bad, SharedData.path("ims/test3"), SharedData.path("scada"));

    assertThat(init.status()).isEqualTo(1);
    assertThat(init.err())
        .contains(
            "bad.csv: line 3",
            "measurements.tower.rate",
            "one of HMR_T01, HMR_T02",
            "conditions.gearRatio");
    assertThat(
            windhover("check", "--turbine", Files.writeString(folder.resolve("t.yaml"), init.out()))
                .err())
        .isEmpty();
  }

  @Test
  void neverReplacesAFile() throws IOException {
    Path turbine = Files.writeString(folder.resolve("turbine.yaml"), "name: mine");

    Invocation init =
        windhover(
            "init", "--output", turbine, Files.writeString(folder.resolve("a.csv"), "1\n2\n"));

    assertThat(init.status()).isEqualTo(1);
    assertThat(turbine).hasContent("name: mine");
  }
}
