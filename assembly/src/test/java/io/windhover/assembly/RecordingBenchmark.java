package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every monitor on the demo's tower, 10 minutes of 8 channels at 50 Hz, from the file to the line
 * of JSON: by the wall clock, pinned to one core, in a heap of 256 MB. Needs an idle machine.
 */
class RecordingBenchmark {

  private static final int LEARNING = 30;
  private static final int HEALTHY = 45;
  private static final int ALL = 70;

  @TempDir Path folder;

  @Test
  void secondsPerRecording() throws Exception {
    Path demo = Path.of(System.getProperty("windhover.unpacked"), "config/demo/turbine.yaml");
    Path turbine =
        Files.writeString(
            folder.resolve("turbine.yaml"),
            Files.readString(demo)
                .replaceAll("(?m)^.*(north6|east6).*\\R", "")
                .replaceFirst("rate: 25 ", "rate: 50 ")
                .replaceFirst("learning: \\{recordings: \\d+", "learning: {recordings: " + LEARNING)
                .replaceFirst("loss: 20, from: \\d+", "loss: 20, from: " + (HEALTHY + 1)));
    Path files = folder.resolve("files");
    Program.finish(
        Program.BUILT.command("simulate", "--turbine", turbine, "--recordings", ALL, files));
    ProcessBuilder analyze =
        Program.BUILT.command(
            "analyze",
            "--json",
            "--turbine",
            turbine,
            "--conditions",
            files.resolve("conditions.csv"));
    List<String> pinned = new ArrayList<>(List.of("taskset", "-c", "0"));
    pinned.addAll(analyze.command());
    try (DirectoryStream<Path> towers = Files.newDirectoryStream(files, "tower_*")) {
      towers.forEach(file -> pinned.add(file.toString()));
    }
    analyze.command(pinned);
    analyze.environment().put("JAVA_OPTS", "-Xmx256m");

    List<Double> seconds = new ArrayList<>();
    String last = "";
    long before = System.nanoTime();
    try (BufferedReader out = analyze.start().inputReader()) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        long now = System.nanoTime();
        seconds.add((now - before) / 1e9);
        before = now;
        last = line;
      }
    }

    assertThat(seconds).hasSize(ALL);
    assertThat(last).contains("\"Structure.Status\":\"ALARM\"");
    print("the first, with the start", seconds.subList(0, 1));
    print("learning", seconds.subList(1, LEARNING));
    print("healthy", seconds.subList(LEARNING, HEALTHY));
    print("damaged", seconds.subList(HEALTHY, ALL));
  }

  private static void print(String phase, List<Double> seconds) {
    List<Double> sorted = seconds.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%-26s median %.2f s, longest %.2f s, of %d%n",
        phase,
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() - 1),
        sorted.size());
  }
}
