package io.windhover.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.testkit.Prerequisite;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs reference.py with Debian's Python. */
final class SciPy {
  private static final String PYTHON = "/usr/bin/python3";
  private static final Path SCRIPT =
      Path.of(System.getProperty("windhover.root"), "benchmarks/src/test/resources/reference.py");

  private SciPy() {}

  /** Fails unless Windhover's answer agrees with SciPy's, and gives the file with their input. */
  static Path check(Job job, Path folder) throws IOException, InterruptedException {
    run("answer", job.key(), folder.toString());
    Path input = folder.resolve(job.key() + ".input");
    job.work().check(Doubles.read(input), Doubles.read(folder.resolve(job.key() + ".answer")));
    return input;
  }

  /** The median. */
  static double seconds(Job job) throws IOException, InterruptedException {
    return Double.parseDouble(run("time", job.key()));
  }

  private static String run(String... arguments) throws IOException, InterruptedException {
    String lack = "Debian's python3-scipy and libopenblas0 are not installed";
    Prerequisite.require(Files.isExecutable(Path.of(PYTHON)), lack);
    List<String> command = new ArrayList<>(List.of(PYTHON, SCRIPT.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder python = new ProcessBuilder(command).redirectErrorStream(true);
    // Like Java, it keeps the memory that it frees. Page faults would flatter us, most in a VM.
    python.environment().put("MALLOC_TRIM_THRESHOLD_", "1000000000");
    python.environment().put("MALLOC_MMAP_MAX_", "0");
    Process process = python.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Prerequisite.require(!output.contains("ModuleNotFoundError"), lack);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
