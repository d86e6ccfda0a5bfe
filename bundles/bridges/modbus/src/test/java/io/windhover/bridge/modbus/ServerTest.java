package io.windhover.bridge.modbus;

import static io.windhover.bridge.modbus.Rig.await;
import static io.windhover.bridge.modbus.Rig.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.testkit.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerTest {

  private static final Instant NOW = Instant.EPOCH;

  private Rig rig;

  @BeforeEach
  void prepare(@TempDir Path data) throws IOException {
    rig = new Rig(data);
  }

  @AfterEach
  void stop() {
    rig.close();
    assertThat(rig.appliance.health()).isEmpty();
  }

  @Test
  void servesEveryKindOfTagInOneBlock() throws IOException {
    Tag bearing = Tag.status("C.Status", "");
    rig.start(
        Reading.of(Tag.count("Appliance.Heartbeat", ""), 65_536L + 7, NOW),
        Reading.of(Tag.status("Turbine.Status", ""), Status.ALARM, NOW),
        Reading.of(Tag.health("Appliance.Status", ""), Status.LEARNING, NOW),
        number("A", 1.5),
        Reading.of(Tag.choice("B", List.of("NONE", "INNER", "OUTER"), ""), "OUTER", NOW),
        Reading.of(bearing, Status.WARNING, NOW),
        Reading.of(bearing.reason(), "Text is left out", NOW),
        Reading.of(Tag.flag("D", ""), true, NOW),
        Reading.of(Tag.count("E", ""), 2L, NOW));

    assertThat(rig.read(0, 20))
        .isEqualTo(
            "0007 0003 0001 0013 42f6 e979"
                + " 3fc0 0000 0000 0000 0002 0000 0002 0000 0001 0000 4000 0000 0000 0000");
    assertThat(rig.read(5, 2)).isEqualTo("e979 3fc0");
  }

  @Test
  void whatIsNotKnownNeverReadsAsAValue() throws IOException {
    Tag number = Tag.number("A", "", "");
    Tag choice = Tag.choice("B", List.of("NONE"), "");
    Tag status = Tag.status("C.Status", "");
    rig.start(Reading.waiting(number), Reading.waiting(choice), Reading.waiting(status));
    assertThat(rig.read(1, 2)).isEqualTo("0004 0004");
    assertThat(rig.read(6, 8)).isEqualTo("7fc0 0000 0001 0000 ffff 0001 0004 0001");

    rig.tags.publish(Reading.of(number, null, NOW));
    assertThat(rig.read(6, 3)).isEqualTo("7fc0 0000 0002");

    rig.tags.publish(new Reading(number, 1.5, NOW, Quality.STALE));
    assertThat(rig.read(6, 3)).isEqualTo("3fc0 0000 0003");

    rig.tags.publish(
        new Reading(number, 1.5, NOW, Quality.OUT_OF_SERVICE),
        new Reading(choice, "NONE", NOW, Quality.OUT_OF_SERVICE),
        new Reading(status, Status.ALARM, NOW, Quality.OUT_OF_SERVICE));
    assertThat(rig.read(6, 8)).isEqualTo("7fc0 0000 0004 0000 ffff 0004 0003 0004");

    rig.tags.publish(Reading.of(number, -1e300, NOW));
    assertThat(rig.read(6, 3)).isEqualTo("ff7f ffff 0000");
  }

  @ParameterizedTest
  @CsvSource({"ABCD, 42f6 e979", "CDAB, e979 42f6", "BADC, f642 79e9", "DCBA, 79e9 f642"})
  void sendsFloatsInTheChosenOrder(String order, String words) {
    rig.start(number("A", 123.456)).configure("byteOrder: " + order);

    rig.awaitRegisters(3, "0009 " + words + " " + words + " 0000");
  }

  @ParameterizedTest
  @CsvSource({
    "0400000000, 8403", // no register
    "040000007e, 8403", // 126 registers
    "0400, 8403", // cut short
    "0400060001, 8402", // just beyond the map
    "0400050002, 8402", // across its end
    "04ffff007d, 8402",
    "050000ff00, 8501", // each kind of write
    "0600000001, 8601",
    "0f000000010101, 8f01",
    "1000000001020001, 9001",
    "1500, 9501",
    "16000000f20025, 9601",
    "170000000100000001020001, 9701",
    "0300000001, 8301" // holding registers
  })
  void refusesWithTheRightExceptionAndGoesOn(String request, String reply) throws IOException {
    try (Master master = rig.start().connect()) {
      assertThat(master.ask(1, request)).isEqualTo(reply);
      assertThat(master.read(0, 3)).isEqualTo("0000 0004 0004");
    }
  }

  @Test
  void answersItsOwnUnitOnly() throws IOException {
    rig.configure("unitId: 200");
    try (Master master = rig.start().connect()) {
      assertThat(master.ask(200, "0400010001")).isEqualTo("04020004");
      assertThat(master.ask(255, "0400010001")).isEqualTo("04020004");
      assertThat(master.ask(1, "0400010001")).isEqualTo("840b");
    }
  }

  @Test
  void dropsAClientThatSpeaksSomethingElse() throws IOException {
    try (Master browser = rig.start().connect()) {
      browser.socket.getOutputStream().write("GET / ".getBytes(StandardCharsets.US_ASCII));
      assertThat(browser.socket.getInputStream().read()).isEqualTo(-1);
    }
    assertThat(rig.read(1, 1)).isEqualTo("0004");
  }

  @Test
  void aBlockIsNeverReadHalfUpdated() throws IOException {
    Function<Double, Reading[]> batch =
        value ->
            IntStream.range(0, 32).mapToObj(i -> number("N" + i, value)).toArray(Reading[]::new);
    rig.start(batch.apply(123.456));
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; !done.get(); i++) {
                rig.tags.publish(batch.apply(i % 2 == 0 ? -0.1 : 123.456));
              }
            });

    Set<String> seen = new HashSet<>();
    try (Master master = rig.connect()) {
      for (int i = 0; i < 500 || seen.size() < 2; i++) {
        seen.add(master.read(6, 125));
      }
    } finally {
      done.set(true);
      writer.join();
    }

    assertThat(seen)
        .containsExactlyInAnyOrder(
            "42f6 e979 0000 0000 ".repeat(31) + "42f6", "bdcc cccd 0000 0000 ".repeat(31) + "bdcc");
  }

  @Test
  void silentConnectionsStarveNeitherAnOldClientNorANewOne() throws IOException {
    List<Master> silent = new ArrayList<>();
    try (Master old = rig.start().connect()) {
      assertThat(old.read(1, 1)).isEqualTo("0004");
      for (int i = 0; i < 2 * Listener.MAX_CLIENTS; i++) {
        silent.add(new Master(rig.port));
      }
      silent.get(silent.size() - 1).socket.getOutputStream().write(new byte[3]);

      assertThat(rig.read(1, 1)).isEqualTo("0004");
      assertThat(old.read(1, 1)).isEqualTo("0004");
      assertThat(silent.get(0).socket.getInputStream().read()).isEqualTo(-1);
    } finally {
      for (Master master : silent) {
        master.close();
      }
    }
  }

  @Test
  void servesListedClientsOnlyFromTheMomentThatTheListChanges() throws IOException {
    try (Master before = rig.start().connect()) {
      assertThat(before.read(1, 1)).isEqualTo("0004");
      rig.configure("allow: [127.0.0.2, 10.0.0.0/8]");
      assertThat(before.socket.getInputStream().read()).isEqualTo(-1);
    }
    try (Master refused = rig.connect()) {
      assertThat(refused.socket.getInputStream().read()).isEqualTo(-1);
    }

    rig.configure("allow: 127.0.0.0/30");
    rig.awaitRegisters(1, "0004");
  }

  @Test
  void keepsItsClientsThroughOtherChangesAndMovesWithItsPort() throws IOException {
    try (Master master = rig.start().connect()) {
      rig.configure("unitId: 1");
      await().during(Duration.ofMillis(200)).until(() -> master.read(1, 1).equals("0004"));
    }

    int oldPort = rig.port;
    rig.port = Ports.reserve();
    rig.configure("");
    rig.awaitRegisters(1, "0004");
    assertThatThrownBy(() -> new Master(oldPort)).isInstanceOf(IOException.class);
  }

  @Test
  void waitsForATakenPort() throws IOException {
    try (ServerSocket taken = new ServerSocket(rig.port, 1, InetAddress.getLoopbackAddress())) {
      rig.start();
      await().until(() -> rig.warnings().contains(taken.getLocalPort() + ": Address already"));
    }
    rig.awaitRegisters(1, "0004");
    await().until(() -> rig.warnings().isEmpty());
  }
}
