package io.windhover.bridge.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeTags;
import io.windhover.testkit.Ports;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Collectors;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A bridge on a free port, with its tags and its data folder. */
final class Rig implements AutoCloseable {

  final FakeTags tags = new FakeTags();
  final FakeAppliance appliance;
  int port = Ports.reserve();
  private ModbusBridge bridge;

  Rig(Path data) throws IOException {
    appliance = new FakeAppliance(turbine(""), data);
  }

  static ConditionFactory await() {
    return Awaitility.await()
        .atMost(Duration.ofSeconds(30))
        .pollInterval(Duration.ofMillis(10))
        .ignoreExceptionsInstanceOf(IOException.class);
  }

  static Reading number(String name, Double value) {
    return Reading.of(Tag.number(name, "Hz", "About " + name), value, Instant.EPOCH);
  }

  Rig start(Reading... readings) {
    tags.publish(readings);
    bridge = new ModbusBridge(appliance, tags);
    return this;
  }

  void configure(String keys) {
    appliance.reconfigure(turbine(keys));
  }

  Master connect() {
    return await().until(() -> new Master(port), master -> true);
  }

  String read(int address, int count) throws IOException {
    try (Master master = connect()) {
      return master.read(address, count);
    }
  }

  void awaitRegisters(int address, String words) {
    int count = words.split(" ").length;
    await().untilAsserted(() -> assertThat(read(address, count)).isEqualTo(words));
  }

  String warnings() {
    return appliance.health().stream()
        .filter(health -> health.status() == Status.WARNING)
        .map(Appliance.Health::reason)
        .collect(Collectors.joining("\n"));
  }

  @Override
  public void close() {
    bridge.close();
  }

  private Turbine turbine(String keys) {
    return Turbines.of(
        "measurements: {tower: {kind: structure}}\nmodbus: {port: " + port + ", " + keys + "}");
  }
}
