package io.windhover.driver.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.Ports;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recordings are of 10 frames, from a sender on loopback or at a real pipe. */
class StreamDriverTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String CUT = "recording: {seconds: 1}";

  private final FakeIntake intake = new FakeIntake();
  private FakeAppliance appliance;
  private StreamDriver driver;
  private ServerSocket server;
  @TempDir Path folder;

  @BeforeEach
  void listen() throws IOException {
    server = new ServerSocket(Ports.reserve(), 5, LOOPBACK);
    server.setSoTimeout(30_000);
  }

  @AfterEach
  void leavesNothingRunning() throws IOException {
    driver.close();
    server.close();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("windhover-"));
    assertThat(appliance.health()).isEmpty();
  }

  private void start(String stream, String recording) {
    String yaml =
        "measurements: {m: {rate: 10, %s, stream: {columns: 2, %s},".formatted(recording, stream)
            + " channels: [{name: a, source: 2, unit: mm, scale: 1000}]}}";
    appliance = new FakeAppliance(Turbines.of(yaml), folder);
    driver = new StreamDriver(appliance, intake);
  }

  private String tcp(String more) {
    return "host: 127.0.0.1, port: " + server.getLocalPort() + ", " + more;
  }

  /** Both columns hold the frame's number. */
  private static byte[] frames(int from, int to) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * (to - from)).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(from, to)
        .forEach(frame -> bytes.putShort((short) frame).putShort((short) frame));
    return bytes.array();
  }

  private static ConditionFactory await() {
    return Awaitility.await().atMost(Duration.ofSeconds(30)).pollInterval(Duration.ofMillis(20));
  }

  private void awaitHealth(String text) {
    await()
        .untilAsserted(
            () -> assertThat(appliance.health()).anyMatch(part -> part.reason().contains(text)));
  }

  private void awaitRecordingsFrom(int... firsts) {
    await().until(() -> intake.recordings().size() >= firsts.length);
    assertThat(intake.recordings()).hasSize(firsts.length);
    for (int index = 0; index < firsts.length; index++) {
      assertThat(intake.recordings().get(index).signals().get(0).samples())
          .containsExactly(
              IntStream.range(firsts[index], firsts[index] + 10)
                  .mapToDouble(frame -> (short) frame)
                  .toArray());
    }
  }

  private Path pipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    return pipe;
  }

  @ParameterizedTest
  @CsvSource({
    "int16, big, 8001, -32767",
    "int16, little, 3412, 4660",
    "int24, big, 8000ff, -8388353",
    "int24, little, ff0080, -8388353",
    "int24, little, 563412, 1193046",
    "int32, big, fffffffe, -2",
    "int32, little, 00010000, 256",
    "float32, big, 3fc00000, 1.5",
    "float32, little, 0000807f, NaN",
    "float64, big, c004000000000000, -2.5",
    "float64, little, 000000000000f83f, 1.5"
  })
  void decodesEachFormatByteByByte(String format, String order, String hex, double value)
      throws IOException {
    byte[] bytes = HexFormat.of().parseHex(("7".repeat(hex.length()) + hex).repeat(10));
    start(tcp("format: " + format + ", byteOrder: " + order), CUT);
    try (Socket sender = server.accept()) {
      sender.setTcpNoDelay(true);
      for (byte each : bytes) {
        sender.getOutputStream().write(each);
      }
      await().until(() -> !intake.recordings().isEmpty());
      assertThat(driver.captureNow("other")).isFalse();
    }
    assertThat(Arrays.stream(intake.recordings().get(0).signals().get(0).samples()).boxed())
        .hasSize(10)
        .containsOnly(value);
  }

  @Test
  void reconnectsAfterAnEndInMidFrameAndAfterSilence() throws IOException {
    start(tcp("format: int16, timeout: 1"), CUT);
    try (Socket ending = server.accept()) {
      ending.getOutputStream().write(frames(0, 16), 0, 61);
    }
    try (Socket silent = server.accept()) {
      silent.getOutputStream().write(frames(100, 115));
      try (Socket last = server.accept()) {
        last.getOutputStream().write(frames(200, 210));
        awaitRecordingsFrom(0, 100, 200);
      }
    }
    awaitHealth("Gaps: 3");
  }

  @Test
  void connectsToASenderThatStartsLate() throws IOException {
    server.close();
    start(tcp("format: int16"), CUT);
    awaitHealth("Connection refused");
    server = new ServerSocket(server.getLocalPort(), 5, LOOPBACK);
    try (Socket sender = server.accept()) {
      sender.getOutputStream().write(frames(0, 10));
      awaitRecordingsFrom(0);
    }
  }

  @Test
  void seesGapsByACounterThatWraps() throws IOException {
    start(tcp("format: int16, counter: 1"), CUT);
    try (Socket sender = server.accept()) {
      sender.getOutputStream().write(frames(32_760, 32_775));
      sender.getOutputStream().write(frames(32_776, 32_790));
      awaitRecordingsFrom(32_760, 32_776);
      awaitHealth("Gaps: 1");
    }
  }

  @Test
  void saysSoWhenTheCounterShowsAWrongFormat() throws IOException {
    start(tcp("format: int16, counter: 1, byteOrder: big"), CUT);
    try (Socket sender = server.accept()) {
      sender.getOutputStream().write(frames(0, 100));
      awaitHealth("the counter does not count");
    }
    assertThat(intake.recordings()).isEmpty();
  }

  @Test
  void capturesOnRequest() throws IOException {
    start(tcp("format: int16"), "recording: {seconds: 1, trigger: {channel: a, level: 1e9}}");
    try (Socket sender = server.accept()) {
      sender.getOutputStream().write(frames(0, 25));
      awaitHealth("Reading");
      assertThat(driver.captureNow("m")).isTrue();
      sender.getOutputStream().write(frames(25, 90));
      awaitRecordingsFrom(25);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void readsAPipeFromWriterAfterWriterAndStopsWhileItIsSilent() throws Exception {
    Path pipe = pipe();
    start("format: int16, path: " + pipe, CUT);
    Files.write(pipe, frames(0, 15));
    awaitHealth("Gaps: 1");
    try (OutputStream writer = Files.newOutputStream(pipe)) {
      writer.write(frames(50, 60));
      awaitRecordingsFrom(0, 50);
      driver.close();
      assertThatThrownBy(() -> writer.write(1)).hasMessageContaining("Broken pipe");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void stopsWhileAPipeHasNoWriter() throws Exception {
    start("format: int16, timeout: 0.5, path: " + pipe(), CUT);
    awaitHealth("No samples");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void readsADevice() {
    start("format: int16, path: /dev/zero", "recording: {seconds: 1, every: 600}");
    await().until(() -> !intake.recordings().isEmpty());
    assertThat(intake.recordings().get(0).signals().get(0).samples()).containsOnly(0);
  }

  @Test
  void refusesToReadAFileOverAndOver() throws IOException {
    Path file = folder.resolve("samples.bin");
    start("format: int16, path: " + file, CUT);
    awaitHealth("does not exist");
    Files.write(file, frames(0, 20));
    awaitHealth("neither a pipe nor a device");
    assertThat(intake.recordings()).isEmpty();
  }
}
