package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Calls {@code bin/windhover} as a user or a service manager does, in the barest locale. */
record Program(Path launcher) {

  static final Path ARCHIVE = Path.of(System.getProperty("windhover.archive"));
  static final Path UNPACKED = Path.of(System.getProperty("windhover.unpacked"));
  static final Program BUILT = new Program(UNPACKED.resolve("bin/windhover"));

  record Outcome(int status, String out, String err) {}

  /** A process whose output is kept. Closing it leaves nothing running. */
  record Running(Process process, Path out, Path err) implements AutoCloseable {

    static Running start(ProcessBuilder command) throws IOException {
      Path out = Files.createTempFile("windhover", ".out");
      Path err = Files.createTempFile("windhover", ".err");
      command.redirectOutput(out.toFile()).redirectError(err.toFile());
      Running running = new Running(command.start(), out, err);
      Inquest.PROCESSES.add(running);
      return running;
    }

    Outcome outcome() throws IOException, InterruptedException {
      boolean ended = process.waitFor(Site.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(ended).as("%s ends, after: %s", process, Files.readString(err)).isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Sends SIGTERM. */
    Outcome terminate() throws IOException, InterruptedException {
      process.destroy();
      return outcome();
    }

    @Override
    public void close() throws IOException {
      Inquest.PROCESSES.remove(this);
      process.destroyForcibly().onExit().join();
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    }
  }

  ProcessBuilder command(Object... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(Stream.of(launcher), Arrays.stream(arguments))
                .map(Object::toString)
                .toList());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("LC_ALL", "C");
    return command;
  }

  Outcome call(Object... arguments) throws IOException, InterruptedException {
    return finish(command(arguments));
  }

  Running run(Site site) throws IOException {
    return Running.start(command("run", "--config", site.config(), "--data", site.data()));
  }

  static Outcome finish(ProcessBuilder command) throws IOException, InterruptedException {
    try (Running running = Running.start(command)) {
      return running.outcome();
    }
  }
}
