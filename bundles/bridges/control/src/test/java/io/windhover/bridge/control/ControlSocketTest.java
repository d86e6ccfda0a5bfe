package io.windhover.bridge.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.api.internal.Operation;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.bridge.control.StatusReport.OpenAlarm;
import io.windhover.bridge.control.StatusReport.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlSocketTest {

  private static final StatusReport REPORT =
      new StatusReport(
          "WT \"07\" µ",
          Map.of(
              "A", Value.of(Reading.of(Tag.number("A", "Hz", ""), 0.37, Instant.EPOCH)),
              "B", Value.of(Reading.waiting(Tag.count("B", "")))),
          List.of(new StatusReport.Part("HTTP", Status.OK, "http://127.0.0.1:8080")),
          List.of(
              OpenAlarm.of(new Alarm(1, "S.Status", Status.ALARM, "r", Instant.EPOCH, null, null))),
          List.of(new StatusReport.Installed("engine", "0.1.0", true)),
          List.of(Map.of("state", "installed")));

  @TempDir Path data;

  @Test
  void theReportArrivesWholeAlsoFromADeepFolder() throws IOException {
    Path deep = data.resolve("a long name ".repeat(15));
    for (Path folder : List.of(data, deep)) {
      try (ControlServer unused = new ControlServer(folder, () -> REPORT, List::of)) {
        assertThat(ControlClient.status(folder)).isEqualTo(REPORT);
        assertThat(Files.getPosixFilePermissions(folder.resolve("control")))
            .isEqualTo(PosixFilePermissions.fromString("rwx------"));
      }
      assertThatIOException().isThrownBy(() -> ControlClient.status(folder));
    }
  }

  /** Gives back its upload, unless it is told to refuse. */
  private record Echo(String name) implements Operation {
    @Override
    public String perform(List<String> arguments, InputStream upload, OutputStream download)
        throws IOException {
      if (arguments.contains("refuse")) {
        throw new IOException("refused unread");
      }
      download.write(upload.readAllBytes());
      return String.join("|", arguments);
    }
  }

  @Test
  void anOperationTakesAndGivesFilesAndItsRefusalArrives() throws IOException {
    byte[] file = new byte[1_000_000];
    new Random(1).nextBytes(file);
    ByteArrayOutputStream back = new ByteArrayOutputStream();
    try (ControlServer unused =
        new ControlServer(data, () -> REPORT, () -> List.of(new Echo("echo")))) {
      assertThat(
              ControlClient.perform(
                  data, List.of("echo", "a b\n", "µ"), new ByteArrayInputStream(file), back))
          .isEqualTo("a b\n|µ");
      assertThat(back.toByteArray()).isEqualTo(file);
      assertThatIOException()
          .isThrownBy(
              () ->
                  ControlClient.perform(
                      data, List.of("echo", "refuse"), new ByteArrayInputStream(file), back))
          .withMessage("refused unread");
      assertThatIOException()
          .isThrownBy(
              () ->
                  ControlClient.perform(
                      data, List.of("dance"), InputStream.nullInputStream(), back))
          .withMessageContaining("cannot dance now");
    }
  }

  @Test
  void neitherAStaleSocketNorASilentClientKeepsOthersOut() throws IOException {
    Files.createFile(Files.createDirectory(data.resolve("control")).resolve("socket"));

    try (ControlServer unused = new ControlServer(data, () -> REPORT, List::of);
        SocketChannel silent =
            SocketChannel.open(UnixDomainSocketAddress.of(SocketPath.in(data)))) {
      assertThat(silent.isConnected()).isTrue();
      assertThat(ControlClient.status(data)).isEqualTo(REPORT);
    }
  }
}
