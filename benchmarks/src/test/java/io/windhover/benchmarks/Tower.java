package io.windhover.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Simulated recordings of the demo's tower at 25 Hz, for the built {@code windhover analyze}. The
 * first third is learned, and in the last third a segment has lost stiffness, so every structural
 * monitor has its full work.
 */
record Tower(Path folder, int recordings) {
  private static final Path HOME =
      Path.of(System.getProperty("windhover.root"), "assembly/target/assembly");

  /** As many as the demo learns from. */
  private static final int MOST_LEARNED = 100;

  /** The most recordings that a replay works on at once. */
  private static final int UNDER_WAY = 16;

  /**
   * One run of {@code analyze}.
   *
   * @param seconds from the start of Java until each line of JSON
   * @param resident the most MB that were
   * @param live the MB of heap that a full collection leaves, near the end
   */
  record Run(List<String> lines, double[] seconds, double resident, double live) {

    /** The mean for a recording, with Java's start and the compiler's work. */
    double overall() {
      return seconds[seconds.length - 1] / seconds.length;
    }

    /**
     * The mean for a recording in the second half. The last lines come sooner than the others,
     * since no later recordings are under way beside them, and are left out.
     */
    double sustained() {
      int half = seconds.length / 2;
      int end = seconds.length - UNDER_WAY;
      return (seconds[end - 1] - seconds[half - 1]) / (end - half);
    }
  }

  static Tower simulate(Path folder, int recordings, int minutes, int channels)
      throws IOException, InterruptedException {
    String demo = Files.readString(HOME.resolve("config/demo/turbine.yaml"));
    StringBuilder sensors = new StringBuilder();
    for (int index = 0; index < channels; index++) {
      double height = 87.0 * (channels / 2 - index / 2) / (channels / 2);
      sensors.append(
          String.format(
              Locale.ROOT,
              "      - {name: a%d, unit: m/s2, height: %.2f, azimuth: %d}%n",
              index,
              height,
              index % 2 * 90));
    }
    Path turbine = Files.createDirectories(folder).resolve("turbine.yaml");
    Files.writeString(
        turbine,
        """
        learning: {recordings: %d}
        measurements:
          tower:
            kind: structure
            files: "tower_*"
            rate: 25
            channels:
        %s
        %s
        fatigue:
          spots:
            - {name: Door, height: 3, azimuth: 60, curve: {code: DIN18088-3, detail: 80}}
            - {name: Flange, height: 43.8, curve: {code: DIN18088-3, detail: 71}}
        simulator:
          seconds: %d
          interval: 7200
          weather: {windSpeed: [12, 15], yaw: [235, 245], temperature: [5, 15]}
          faults: [{place: S3, loss: 20, from: %d}]
        """
            .formatted(
                Math.min(MOST_LEARNED, recordings / 3),
                sensors,
                demo.substring(demo.indexOf("\nstructure:"), demo.indexOf("\ndrivetrain:")),
                60 * minutes,
                2 * recordings / 3 + 1));
    Tower tower = new Tower(folder.resolve("files"), recordings);
    ProcessBuilder simulate =
        windhover(
            List.of(), "simulate", "--turbine", turbine, "--recordings", recordings, tower.folder);
    assertThat(simulate.redirectOutput(Redirect.DISCARD).start().waitFor()).isZero();
    return tower;
  }

  Run onAllCores() throws IOException, InterruptedException {
    return analyze(List.of());
  }

  Run onOneCore() throws IOException, InterruptedException {
    return analyze(List.of("taskset", "-c", "0"));
  }

  private Run analyze(List<String> wrapper) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        windhover(
                wrapper,
                "analyze",
                "--json",
                "--turbine",
                folder.resolve("turbine.yaml"),
                "--conditions",
                folder.resolve("conditions.csv"),
                folder)
            .start();
    List<String> lines = new ArrayList<>();
    double[] seconds = new double[recordings];
    double resident = 0;
    double live = 0;
    try (BufferedReader out = process.inputReader()) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        seconds[lines.size()] = (System.nanoTime() - start) / 1e9;
        lines.add(line);
        // The lines that are left fill the pipe, and so the process waits. The clock is stopped.
        if (lines.size() == recordings - UNDER_WAY) {
          long stopped = System.nanoTime();
          resident = peakMegabytes(process);
          live = liveMegabytes(process);
          start += System.nanoTime() - stopped;
        }
      }
    }
    assertThat(process.waitFor()).isZero();
    assertThat(lines).hasSize(recordings);
    assertThat(lines.get(recordings - 1).replaceFirst(".*\"Structure.Status\":\"(\\w+).*", "$1"))
        .isEqualTo("ALARM");
    return new Run(lines, seconds, resident, live);
  }

  private static double peakMegabytes(Process process) throws IOException {
    return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
        .sum();
  }

  private static double liveMegabytes(Process process) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin/jcmd").toString();
    try (BufferedReader out =
        new ProcessBuilder(jcmd, "" + process.pid(), "GC.class_histogram").start().inputReader()) {
      String total = out.lines().filter(line -> line.startsWith("Total")).findAny().orElseThrow();
      return Long.parseLong(total.split(" +")[2]) / 1e6;
    }
  }

  private static ProcessBuilder windhover(List<String> wrapper, Object... arguments) {
    List<String> command = new ArrayList<>(wrapper);
    command.add(HOME.resolve("bin/windhover").toString());
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectError(Redirect.INHERIT);
  }
}
