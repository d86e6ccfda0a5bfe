package io.windhover.driver.modbus;

import static io.windhover.api.recording.Condition.PITCH;
import static io.windhover.api.recording.Condition.POWER;
import static io.windhover.api.recording.Condition.WIND_SPEED;
import static io.windhover.api.recording.Condition.YAW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.recording.Condition;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.Ports;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModbusDriverTest {

  private static final String POWER_AT_0 = "power: {register: input, address: 0, type: uint16}";

  private final FakeIntake intake = new FakeIntake();
  private FakeAppliance appliance;
  private Plc plc;
  private ModbusDriver driver;

  @BeforeEach
  void startDevice() throws IOException {
    plc = new Plc(Ports.reserve());
    plc.set(1, 0, 11, 12);
  }

  @AfterEach
  void stop() throws IOException, InterruptedException {
    driver.close();
    plc.close();
    assertThat(appliance.health()).isEmpty();
  }

  private static ConditionFactory await() {
    return Awaitility.await().atMost(Duration.ofSeconds(30)).pollInterval(Duration.ofMillis(10));
  }

  private void start(String... devices) {
    start(Link::to, devices);
  }

  private void start(Function<Endpoint, Link> links, String... devices) {
    String entry = "{host: 127.0.0.1, port: " + plc.port() + ", interval: 0.05, %s}";
    List<String> entries = Stream.of(devices).map(entry::formatted).toList();
    Turbine turbine =
        Turbines.of(
            "measurements: {tower: {kind: structure}}\nconditions: {modbus: " + entries + "}");
    appliance = new FakeAppliance(turbine, Path.of("unused"));
    driver = new ModbusDriver(appliance, intake, links, Duration.ofSeconds(1));
  }

  private List<Double> values(Condition condition) {
    return intake.observations().stream()
        .filter(observation -> observation.condition() == condition)
        .map(FakeIntake.Observation::value)
        .toList();
  }

  private void awaitMore(Condition condition, int count) {
    int before = values(condition).size();
    await().until(() -> values(condition).size() >= before + count);
  }

  private void awaitHealth(Status status, String reason) {
    await()
        .untilAsserted(
            () ->
                assertThat(appliance.health())
                    .anyMatch(part -> part.status() == status && part.reason().contains(reason)));
  }

  @Test
  void readsScalesAndConvertsOverOneConnection() {
    plc.set(1, 48, 0x42f6, 0xe979, 0xfff6);
    plc.set(2, 0, 2500);
    start(
        """
        timeout: 20, maxRegisters: 2,
          yaw: {register: holding, number: 49, type: float32},
          pitch: {register: holding, address: 50, type: int16, scale: 0.5}""",
        "timeout: 20, unitId: 2,"
            + " power: {register: input, address: 0, type: uint16, scale: 0.001, unit: MW}");
    awaitMore(POWER, 3);
    awaitHealth(Status.OK, "Reads yaw, pitch");

    assertThat(values(YAW)).containsOnly((double) 123.456f);
    assertThat(values(PITCH)).containsOnly(-5.0);
    assertThat(values(POWER)).containsOnly(2500.0);
    assertThat(plc.reads)
        .containsOnly(
            new Plc.Read(1, 3, 48, 2), new Plc.Read(1, 3, 50, 1), new Plc.Read(2, 4, 0, 1));
    assertThat(plc.connections).hasValue(1);
  }

  @Test
  void aLateReplyReachesNoOtherDevice() {
    plc.set(2, 0, 22);
    plc.lateUnit.set(1);
    start(
        "timeout: 0.3, " + POWER_AT_0,
        "timeout: 0.3, unitId: 2, yaw: {register: input, address: 0, type: uint16}");
    awaitMore(POWER, 3);
    awaitMore(YAW, 3);

    assertThat(plc.lateUnit).hasValue(-1);
    assertThat(values(POWER)).containsOnly(11.0);
    assertThat(values(YAW)).containsOnly(22.0);
  }

  @Test
  void aReplyWithAnotherNumberIsNotTaken() {
    plc.misnumbered.set(1);
    start(POWER_AT_0);
    awaitMore(POWER, 2);

    assertThat(values(POWER)).containsOnly(11.0);
  }

  @Test
  void aBadValueOrARefusedReadSpoilsNoOther() {
    plc.set(1, 1, 0x7fc0, 0, 0xff80, 0);
    start(
        "maxAge: 1, "
            + POWER_AT_0
            + """
            , yaw: {register: input, address: 1, type: float32},
              pitch: {register: input, address: 3, type: float32},
              windSpeed: {register: holding, address: 99, type: int16}""");
    awaitHealth(
        Status.WARNING,
        "No value for windSpeed: exception 2 (Illegal Data Address) for the holding register at"
            + " address 99. No value for yaw, pitch: the device gives no valid number.");

    assertThat(values(POWER)).containsOnly(11.0);
    for (Condition bad : List.of(YAW, PITCH, WIND_SPEED)) {
      assertThat(values(bad)).containsOnly(Double.NaN);
    }
  }

  @Test
  void aConstantValueStaysGoodAndADeadDeviceGoesStale() throws Exception {
    start("maxAge: 0.5, " + POWER_AT_0);
    awaitMore(POWER, 20);
    awaitHealth(Status.OK, "Reads power");
    assertThat(intake.observations())
        .containsOnly(new FakeIntake.Observation(POWER, 11, Duration.ofMillis(500)));

    plc.close();
    awaitHealth(Status.WARNING, "No value for power");
    int observed = values(POWER).size();
    awaitHealth(Status.WARNING, "Connection refused");
    assertThat(values(POWER)).hasSize(observed);

    plc = new Plc(plc.port());
    plc.set(1, 0, 33);
    await().until(() -> values(POWER).contains(33.0));
    awaitHealth(Status.OK, "Reads power");
  }

  @Test
  void aDeviceBehindAGatewayGoesStaleToo() {
    plc.exception = 0x0b;
    start("maxAge: 0.2, " + POWER_AT_0);
    awaitHealth(Status.WARNING, "exception 11");

    assertThat(intake.observations()).isEmpty();
  }

  @Test
  void theTimeoutHoldsAfterAReconnect() {
    plc.silent = true;
    start();
    Link link = Link.to(new Endpoint.Tcp("127.0.0.1", plc.port()));
    Request request = new Request(1, Source.Table.INPUT, 0, 1);
    for (int attempt = 0; attempt < 2; attempt++) {
      long began = System.nanoTime();
      assertThatThrownBy(() -> link.read(request, Duration.ofMillis(500)))
          .hasMessageStartingWith("no reply within 500 ms");
      // j2mod's default, to which a timeout is apt to fall back, is three seconds.
      assertThat(Duration.ofNanos(System.nanoTime() - began).toMillis()).isBetween(490L, 2900L);
    }
    await().until(() -> plc.connections.get() == 2);
  }

  @Test
  void pollingOutlastsAPollThatThrowsAndOneThatHangs() {
    AtomicInteger polls = new AtomicInteger();
    Semaphore hang = new Semaphore(0);
    Link link =
        new Link() {
          @Override
          public byte[] read(Request request, Duration timeout) {
            int poll = polls.incrementAndGet();
            if (poll == 2) {
              throw new IllegalStateException("a bug");
            } else if (poll == 4) {
              hang.acquireUninterruptibly();
              return new byte[] {0, 99};
            }
            return new byte[] {0, 11};
          }

          @Override
          public void close() {}
        };
    start(endpoint -> link, "timeout: 0.5, maxAge: 0.7, " + POWER_AT_0);

    awaitHealth(Status.WARNING, "no poll has ended in time");
    await().until(() -> polls.get() > 4);
    hang.release();
    awaitMore(POWER, 3);
    awaitHealth(Status.OK, "Reads power");
    assertThat(values(POWER)).containsOnly(11.0);
  }

  @Test
  void stopsInTheMiddleOfALongWaitAndFreesTheDevice() {
    plc.silent = true;
    start("timeout: 30, " + POWER_AT_0);
    awaitHealth(Status.UNKNOWN, "Waiting");
    await().until(() -> !plc.reads.isEmpty());

    long began = System.nanoTime();
    driver.close();
    assertThat(Duration.ofNanos(System.nanoTime() - began)).isLessThan(Duration.ofSeconds(5));

    plc.silent = false;
    start(POWER_AT_0);
    Awaitility.await().atMost(Duration.ofSeconds(15)).until(() -> !values(POWER).isEmpty());
  }

  @Test
  void saysThatASerialPortIsMissing(@TempDir Path folder) {
    Endpoint line = new Endpoint.Serial(folder + "/tty", 19_200, Endpoint.Parity.EVEN, 1);
    start(endpoint -> Link.to(line), "maxAge: 0.1, " + POWER_AT_0);

    awaitHealth(Status.WARNING, "there is no such port");
  }
}
