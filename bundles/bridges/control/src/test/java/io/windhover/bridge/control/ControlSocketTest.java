package io.windhover.bridge.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.bridge.control.StatusReport.OpenAlarm;
import io.windhover.bridge.control.StatusReport.Value;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlSocketTest {

  private static final StatusReport REPORT =
      new StatusReport(
          "WT \"07\" µ",
          Map.of(
              "A", Value.of(Reading.of(Tag.number("A", "Hz", ""), 0.37, Instant.EPOCH)),
              "B", Value.of(Reading.waiting(Tag.count("B", "")))),
          List.of(new Appliance.Health("HTTP", Status.OK, "http://127.0.0.1:8080")),
          List.of(
              OpenAlarm.of(new Alarm(1, "S.Status", Status.ALARM, "r", Instant.EPOCH, null, null))),
          List.of(new StatusReport.Installed("engine", "0.1.0", true)));

  @TempDir Path data;

  @Test
  void theReportArrivesWholeAlsoFromADeepFolder() throws IOException {
    Path deep = data.resolve("a long name ".repeat(15));
    for (Path folder : List.of(data, deep)) {
      try (ControlServer unused = new ControlServer(folder, () -> REPORT)) {
        assertThat(ControlClient.status(folder)).isEqualTo(REPORT);
        assertThat(Files.getPosixFilePermissions(folder.resolve("control")))
            .isEqualTo(PosixFilePermissions.fromString("rwx------"));
      }
      assertThatIOException().isThrownBy(() -> ControlClient.status(folder));
    }
  }

  @Test
  void neitherAStaleSocketNorASilentClientKeepsOthersOut() throws IOException {
    Files.createFile(Files.createDirectory(data.resolve("control")).resolve("socket"));

    try (ControlServer unused = new ControlServer(data, () -> REPORT);
        SocketChannel silent =
            SocketChannel.open(UnixDomainSocketAddress.of(SocketPath.in(data)))) {
      assertThat(silent.isConnected()).isTrue();
      assertThat(ControlClient.status(data)).isEqualTo(REPORT);
    }
  }
}
