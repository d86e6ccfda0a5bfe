package io.windhover.driver.modbus;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Condition;
import io.windhover.api.tag.Status;
import java.time.Instant;
import java.time.InstantSource;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How a device fares, by the age of each condition's last good value. */
final class DeviceHealth {

  private final Device device;
  private final InstantSource clock;
  private final Instant started;
  private final Map<Condition, Instant> lastGood = new EnumMap<>(Condition.class);
  private Map<Condition, String> problems = Map.of();

  DeviceHealth(Device device, InstantSource clock) {
    this.device = device;
    this.clock = clock;
    started = clock.instant();
  }

  synchronized void note(Poll poll) {
    problems = poll.problems();
    poll.values().keySet().stream()
        .filter(condition -> !problems.containsKey(condition))
        .forEach(condition -> lastGood.put(condition, clock.instant()));
  }

  synchronized Appliance.Health now() {
    Instant oldest = clock.instant().minus(device.maxAge());
    Map<String, List<Condition>> staleByCause =
        device.conditions().stream()
            .filter(condition -> lastGood.getOrDefault(condition, started).isBefore(oldest))
            .collect(
                Collectors.groupingBy(
                    condition -> problems.getOrDefault(condition, "no poll has ended in time"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (!staleByCause.isEmpty()) {
      String reason =
          staleByCause.entrySet().stream()
              .map(stale -> "No value for " + keys(stale.getValue()) + ": " + stale.getKey() + ".")
              .collect(Collectors.joining(" "));
      return new Appliance.Health(device.name(), Status.WARNING, reason);
    }
    return lastGood.keySet().containsAll(device.conditions())
        ? new Appliance.Health(device.name(), Status.OK, "Reads " + keys(device.conditions()))
        : new Appliance.Health(device.name(), Status.UNKNOWN, "Waiting for the first values");
  }

  private static String keys(List<Condition> conditions) {
    return conditions.stream().map(Condition::key).collect(Collectors.joining(", "));
  }
}
