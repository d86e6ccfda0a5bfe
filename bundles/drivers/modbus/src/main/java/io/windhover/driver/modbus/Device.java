package io.windhover.driver.modbus;

import io.windhover.acquisition.ConditionMapping;
import io.windhover.acquisition.Keys;
import io.windhover.api.recording.Condition;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One entry of {@code conditions.modbus}.
 *
 * @param timeout for connecting, and for each reply
 * @param maxAge how long a value holds
 */
record Device(
    Endpoint endpoint,
    int unitId,
    Duration interval,
    Duration timeout,
    Duration maxAge,
    List<Block> blocks) {

  private static final int MAX_REGISTERS = 125;

  /** By default a value outlasts this many polls that time out. */
  private static final int POLLS_UNTIL_STALE = 5;

  static List<Device> readAll(Turbine turbine) {
    List<Device> devices = new ArrayList<>();
    Settings conditions = turbine.settings().get("conditions");
    for (Settings entry : conditions.get("modbus").list()) {
      Device device = read(entry);
      device.refuseThoseIn(conditions.get("opcua"), entry);
      devices.forEach(earlier -> device.refuseClash(earlier, entry));
      devices.add(device);
    }
    return List.copyOf(devices);
  }

  String name() {
    return "Modbus " + endpoint.name() + " unit " + unitId;
  }

  List<Condition> conditions() {
    return blocks.stream()
        .flatMap(block -> block.values().stream())
        .map(ConditionMapping::condition)
        .sorted()
        .toList();
  }

  private static Device read(Settings entry) {
    Endpoint endpoint = Endpoint.read(entry);
    // On a serial line, 0 is a broadcast that nobody answers.
    Settings unit = entry.get("unitId").or(1);
    int unitId = endpoint instanceof Endpoint.Serial ? unit.integer(1, 247) : unit.integer(0, 255);
    Duration interval = Keys.seconds(entry.get("interval").or(1), 0.05, 600);
    Duration timeout = Keys.seconds(entry.get("timeout").or(1), 0.05, 30);
    double usualAge = POLLS_UNTIL_STALE * interval.plus(timeout).toMillis() / 1000.0;
    Duration maxAge =
        Keys.seconds(entry.get("maxAge").or(usualAge), 2 * interval.toMillis() / 1000.0, 3600);
    return new Device(endpoint, unitId, interval, timeout, maxAge, readBlocks(entry, unitId));
  }

  private static List<Block> readBlocks(Settings entry, int unitId) {
    Source.Order usual = entry.get("byteOrder").or("ABCD").choice(Source.Order.class);
    List<ConditionMapping<Source>> values =
        ConditionMapping.readAll(entry, value -> Source.read(value, usual));
    int widest =
        values.stream()
            .mapToInt(value -> value.source().type().registers())
            .max()
            .orElseThrow(
                () ->
                    entry.error(
                        "maps no condition; add one of "
                            + Arrays.stream(Condition.values())
                                .map(Condition::key)
                                .collect(Collectors.joining(", "))));
    return Block.plan(
        unitId,
        values,
        entry.get("maxRegisters").or(MAX_REGISTERS).integer(widest, MAX_REGISTERS),
        entry.get("maxGap").or(0).integer(0, MAX_REGISTERS));
  }

  private void refuseClash(Device earlier, Settings entry) {
    if (name().equals(earlier.name())) {
      throw entry.error(name() + " is listed twice; put its conditions in one entry");
    }
    if (endpoint.name().equals(earlier.endpoint.name()) && !endpoint.equals(earlier.endpoint)) {
      throw entry.error("devices on one line need the same baud, parity and stopBits");
    }
    for (Condition condition : conditions()) {
      if (earlier.conditions().contains(condition)) {
        throw entry.get(condition.key()).error("already comes from " + earlier.name());
      }
    }
  }

  /** Two sources would overwrite each other's values. */
  private void refuseThoseIn(Settings opcua, Settings entry) {
    for (Condition condition : conditions()) {
      if (opcua.get(condition.key()).isPresent()) {
        throw entry.get(condition.key()).error("already comes from conditions.opcua");
      }
    }
  }
}
