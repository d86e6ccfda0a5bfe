package io.windhover.cli;

import static io.windhover.cli.Invocation.windhover;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.testkit.SharedData;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeTest {

  @TempDir Path folder;

  @Test
  void filesAreTakenByTimeAndThenByFolderAndName() throws IOException {
    for (String name :
        List.of(
            "z/10.csv",
            "z/2.csv",
            "a/1.csv",
            "a/x_20260102T000000Z.csv",
            "z/y_20260101T000000Z.csv")) {
      writeNoise(name);
    }

    Invocation run =
        analyze("--json", folder.resolve("z"), folder.resolve("a"), folder.resolve("a/1.csv"));

    assertThat(run.err()).isEmpty();
    assertThat(run.field("source"))
        .containsExactly(
            "y_20260101T000000Z.csv", "x_20260102T000000Z.csv", "2.csv", "10.csv", "1.csv");
    assertThat(run.field("time"))
        .startsWith("2026-01-01T00:00:00Z")
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aBadFileIsReportedAndTheOthersGoOn() throws IOException {
    writeNoise("1.csv");
    Files.writeString(folder.resolve("2.csv"), "a,b\n1,2\n3,oops\n5,6\n");
    writeNoise("3.csv");

    Invocation run = analyze("--json", folder, folder.resolve("absent"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.field("source")).containsExactly("1.csv", "3.csv");
    assertThat(run.err()).contains("2.csv", "oops", "absent: no such file").hasLineCount(2);
  }

  @Test
  void aBadFileIsReportedInItsPlaceAmongTheLines() throws IOException {
    writeNoise("1.csv");
    Files.writeString(folder.resolve("2.csv"), "a,b\n1,2\n3,oops\n5,6\n");
    writeNoise("3.csv");
    Path turbine = Files.writeString(folder.resolve("t.yaml"), "measurements: {tower: {rate: 25}}");
    StringWriter both = new StringWriter();
    PrintWriter terminal = new PrintWriter(both);

    Main.run(
        terminal,
        terminal,
        "analyze",
        "--json",
        "--turbine",
        turbine.toString(),
        folder.toString());

    assertThat(both.toString()).containsSubsequence("1.csv", "2.csv", "3.csv");
  }

  @Test
  void aFolderWithoutRecordingsIsAFailure() throws IOException {
    Invocation run = analyze(folder);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("No recording was found");
  }

  @Test
  void conditionsThatLieInTheFolderArePointedOut() throws IOException {
    writeNoise("r_20260101T000000Z.csv");
    Path table =
        Files.writeString(
            folder.resolve("conditions.csv"), "time,windSpeed\n2026-01-01T00:00:00Z,9\n");

    Invocation run = analyze(folder);

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("conditions.csv is not used; name it with --conditions.");
    assertThat(analyze("--conditions", table, folder).err()).doesNotContain("is not used");
  }

  @Test
  void conditionsReachTheMonitors() throws IOException {
    writeNoise("r_20260101T000000Z.csv");
    writeNoise("r_20260101T010000Z.csv");
    Path table =
        Files.writeString(
            folder.resolve("scada.csv"),
            "time,windSpeed\n2026-01-01T00:00:00Z,9\n2026-01-01T01:00:00Z,2\n");

    Invocation run = analyze("--conditions", table, folder);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern("^r_20260101T010000Z.csv .*wind")
        .contains("Assessed 2 recordings, of which screening skipped 1.");
  }

  @Test
  void aReportHoldsTheFindingsAndWhatWasRefusedAndChangesNoJson() throws IOException {
    writeNoise("1.csv");
    Files.writeString(folder.resolve("<b>.csv"), "a,b\n1,2\n3,oops\n5,6\n");
    Path report = folder.resolve("report.html");
    String plain = analyze("--json", folder).out();

    assertThat(analyze("--json", "--report", report, folder).out()).isEqualTo(plain);
    Invocation again = analyze("--report", report, folder);

    assertThat(again.err()).hasLineCount(1);
    assertThat(again.out())
        .containsPattern("(?s)\nSummary\n  Nothing is found wrong.*wrong in the end.\n$");
    assertThat(report)
        .content()
        .contains("1 recording from", "\"Structure.Status\"", "\"Modes.Shapes\"", "\\u003cb>.csv")
        .doesNotContain("<b>", "http://", "https://");
  }

  @Test
  void aReportReplacesNoRecordingAndNeedsItsFolder() throws IOException {
    writeNoise("1.csv");

    assertThat(analyze("--report", folder.resolve("1.csv"), folder).err()).contains("no report");
    Invocation run = analyze("--report", folder.resolve("absent/report.html"), folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("no folder");
  }

  @Test
  void whatSimulateWritesIsAnalysedToItsTruth() throws IOException {
    assertThat(windhover("simulate", "--recordings", 2, "--seed", 5, folder).status()).isZero();

    Invocation run =
        windhover(
            "analyze",
            "--json",
            "--turbine",
            folder.resolve("turbine.yaml"),
            "--conditions",
            folder.resolve("conditions.csv"),
            folder);

    assertThat(run.err()).isEmpty();
    assertThat(run.tag("Structure.Status")).containsExactly("LEARNING", "LEARNING");
    List<String> truth = Files.readAllLines(folder.resolve("truth.csv"));
    int column = Arrays.asList(truth.get(0).split(",")).indexOf("foreAft1.frequency");
    assertThat(Double.parseDouble(run.tag("Modes.1.Frequency").get(0)))
        .isCloseTo(Double.parseDouble(truth.get(1).split(",")[column]), withinPercentage(3));
    assertThat(folder.resolve("turbine.yaml")).content().doesNotContain("simulator:");
  }

  @Test
  void loosenedBoltsInTheGrandstandRaiseTheAlarm() throws IOException {
    Path turbine =
        Files.writeString(
            folder.resolve("stand.yaml"),
            "learning: {recordings: 20}\nmeasurements: {stand: {rate: 1024}}");

    List<String> statuses =
        windhover(
                "analyze",
                "--json",
                "--turbine",
                turbine,
                SharedData.path("qugs-excerpt/undamaged"),
                SharedData.path("qugs-excerpt/damaged"))
            .tag("Structure.Status");

    assertThat(statuses.subList(20, 29)).containsOnly("OK");
    assertThat(statuses.subList(38, 58)).containsOnly("ALARM");
  }

  private Invocation analyze(Object... more) throws IOException {
    Path turbine = Files.writeString(folder.resolve("t.yaml"), "measurements: {tower: {rate: 25}}");
    Object[] arguments =
        Arrays.copyOf(new Object[] {"analyze", "--turbine", turbine}, 3 + more.length);
    System.arraycopy(more, 0, arguments, 3, more.length);
    return windhover(arguments);
  }

  private void writeNoise(String name) throws IOException {
    Random random = new Random(name.hashCode());
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        random
            .ints(500)
            .mapToObj(row -> random.nextGaussian() + "," + random.nextGaussian())
            .collect(Collectors.joining("\n", "a,b\n", "\n")));
  }
}
