package io.windhover.driver.opcua;

import static io.windhover.driver.opcua.SimulatedController.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.windhover.api.recording.Condition;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.FakeIntake.Observation;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a real server. A block of ten samples makes one recording. */
class ControllerDriverTest {
  private static final String OPEN = "security: none";

  private final FakeIntake intake = new FakeIntake();
  private SimulatedController controller;
  private FakeAppliance appliance;
  private ControllerDriver driver;
  private int block;
  @TempDir Path data;

  @BeforeEach
  void program() throws Exception {
    controller = new SimulatedController();
    controller.set("Wind", 8.5f);
    controller.set("Power", (short) 215);
    writeBlock();
  }

  @AfterEach
  void leavesNothingRunning() {
    driver.close();
    controller.close();
    assertThat(appliance.health()).isEmpty();
    await()
        .untilAsserted(
            () ->
                assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().startsWith("windhover-")));
  }

  private void start(String url, String access) {
    String yaml =
        """
        conditions:
          opcua: {endpoint: "%s", %s, interval: 0.1, windSpeed: {node: %s}, power: {node: %s, scale: 0.01, unit: MW}}
        measurements:
          tower:
            rate: 10
            recording: {seconds: 1}
            opcua: {counter: %s, sampling: 0.02, timeout: 600}
            channels: [{name: x, source: %s}, {name: y, source: %s, scale: -1}]
        """
            .formatted(
                url, access, node("Wind"), node("Power"), node("Block"), node("X"), node("Y"));
    if (driver != null) {
      driver.close();
    }
    appliance = new FakeAppliance(Turbines.of(yaml), data);
    driver = new ControllerDriver(appliance, intake);
  }

  private void writeBlock() {
    block++;
    controller.setAll(
        Map.of(
            "X",
            IntStream.range(0, 10).mapToObj(n -> 10f * block + n).toArray(Float[]::new),
            "Y",
            IntStream.range(0, 10).mapToObj(n -> -10 * block - n).toArray(Integer[]::new),
            "Block",
            ushort(block)));
  }

  private static ConditionFactory await() {
    return Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .pollInterval(Duration.ofMillis(20))
        .dontCatchUncaughtExceptions();
  }

  private void awaitHealth(String text) {
    await()
        .untilAsserted(
            () -> assertThat(appliance.health()).anyMatch(part -> part.reason().contains(text)));
  }

  /** Waits for a new observation of that value. */
  private void awaitCondition(Condition condition, double value) {
    int known = intake.observations().size();
    await()
        .untilAsserted(
            () ->
                assertThat(
                        intake.observations().stream()
                            .skip(known)
                            .filter(each -> each.condition() == condition)
                            .map(Observation::value))
                    .contains(value));
  }

  private void awaitRecordingOfLastBlock() {
    double[] expected = IntStream.range(10 * block, 10 * block + 10).asDoubleStream().toArray();
    await()
        .untilAsserted(
            () ->
                assertThat(intake.recordings())
                    .filteredOn(each -> each.signals().get(0).sample(0) == expected[0])
                    .singleElement()
                    .satisfies(
                        each ->
                            assertThat(each.signals())
                                .allSatisfy(
                                    signal -> assertThat(signal.samples()).isEqualTo(expected))));
  }

  private void assertEverythingFlowsOnce() {
    awaitCondition(Condition.WIND_SPEED, 8.5);
    await().until(() -> controller.watched() == 3);
    // What a new subscription finds in the buffers is passed over, so write until it is under way.
    int known = intake.recordings().size();
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(300))
        .until(
            () -> {
              writeBlock();
              return intake.recordings().size() > known;
            });
    awaitRecordingOfLastBlock();
    assertThat(controller.server().getSubscriptions()).hasSize(1);
    assertThat(controller.server().getSessionManager().getAllSessions())
        .filteredOn(session -> session.getIdentity() != null)
        .hasSize(1);
  }

  @Test
  void aConstantValueStaysGoodAndABadOrLostOneDoesNot() {
    controller.start();
    start(controller.url(), OPEN);
    for (int again = 0; again < 3; again++) {
      awaitCondition(Condition.POWER, 2150);
    }
    assertThat(
            intake.observations().stream()
                .map(Observation::value)
                .dropWhile(value -> value.isNaN()))
        .containsOnly(8.5, 2150.0);

    controller.set("Power", (short) 215, StatusCodes.Uncertain_LastUsableValue);
    awaitCondition(Condition.POWER, Double.NaN);
    awaitHealth("Uncertain_LastUsableValue");
    controller.set("Power", "many");
    awaitHealth("no finite number");
    awaitCondition(Condition.WIND_SPEED, 8.5);

    controller.close();
    awaitCondition(Condition.WIND_SPEED, Double.NaN);
  }

  @Test
  void resumesAfterFiveRestarts() {
    controller.start();
    start(controller.url(), OPEN);
    assertEverythingFlowsOnce();
    for (int restart = 0; restart < 5; restart++) {
      controller.close();
      controller.start();
      assertEverythingFlowsOnce();
    }
    awaitHealth("Gaps: 5");
  }

  @Test
  void resumesWhenItsSessionEndsAndTheTransferIsRefused() {
    controller.start();
    start(controller.url(), OPEN);
    assertEverythingFlowsOnce();

    SessionManager sessions = controller.server().getSessionManager();
    sessions.killSession(sessions.getAllSessions().get(0).getSessionId(), true);
    awaitHealth("Gaps: 1");
    assertEverythingFlowsOnce();
  }

  @Test
  void connectsToAServerThatStartsLate() {
    start(controller.url(), OPEN);
    awaitHealth("Connection refused");
    awaitCondition(Condition.WIND_SPEED, Double.NaN);

    controller.start();
    assertEverythingFlowsOnce();
  }

  @Test
  void keepsTheConfiguredAddressAndLosesNothingInAShortOutage() throws IOException {
    controller.advertise("127.0.0.2");
    controller.start();
    try (Relay relay = new Relay(controller.port())) {
      start(relay.url(), OPEN);
      assertEverythingFlowsOnce();

      relay.hold(true);
      relay.cut();
      await().until(() -> relay.callers() == 1);
      writeBlock();
      relay.hold(false);
      awaitRecordingOfLastBlock();
      assertEverythingFlowsOnce();

      driver.close();
      assertThat(controller.server().getSubscriptions()).isEmpty();
      assertThat(controller.server().getSessionManager().getAllSessions()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stopsWhileConnectingAndLeavesNoLateConnection(boolean wasConnected) throws IOException {
    controller.start();
    try (Relay relay = new Relay(controller.port())) {
      relay.hold(!wasConnected);
      start(relay.url(), OPEN);
      if (wasConnected) {
        assertEverythingFlowsOnce();
        relay.hold(true);
        relay.cut();
      }
      await().until(() -> relay.callers() == 1);

      driver.close();
      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().equals("windhover-controller"));
      relay.hold(false);
      await().until(() -> relay.callers() == 0);
    }
  }

  @Test
  void saysAtEachStepOfCommissioningWhatIsMissing() throws Exception {
    controller.start();
    String login = "user: cms, passwordFile: " + data.resolve("password");
    start(controller.url(), "security: aes128Sha256RsaOaep");
    awaitHealth("does not offer the security Aes128_Sha256_RsaOaep");
    Path certificate = data.resolve("controller/client.der");
    byte[] first = Files.readAllBytes(certificate);

    start(controller.url(), "security: basic256Sha256");
    awaitHealth("needs a login");

    start(controller.url(), login + ", trust: " + "ab".repeat(32));
    awaitHealth("password file");
    Files.writeString(data.resolve("password"), "wrong");
    awaitHealth("trust: " + controller.fingerprint());

    String access = login + ", trust: " + controller.fingerprint();
    start(controller.url(), access);
    awaitHealth("have it trust " + certificate);
    controller.trust(certificate);
    awaitHealth("login is refused");
    Files.writeString(data.resolve("password"), SimulatedController.PASSWORD + "\r\n");
    start(controller.url(), access);
    assertEverythingFlowsOnce();

    assertThat(certificate).hasBinaryContent(first);
    assertThat(Files.getPosixFilePermissions(data.resolve("controller/client.p12")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void takesUpNodesThatAppearLater() throws Exception {
    controller = new SimulatedController();
    controller.start();
    start(controller.url(), OPEN);
    awaitHealth("s=Wind) is Bad_NodeIdUnknown");
    awaitHealth("s=X is Bad_NodeIdUnknown");

    controller.set("Wind", 8.5);
    writeBlock();
    assertEverythingFlowsOnce();
  }
}
