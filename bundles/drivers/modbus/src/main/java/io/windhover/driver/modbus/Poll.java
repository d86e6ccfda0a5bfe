package io.windhover.driver.modbus;

import com.ghgande.j2mod.modbus.ModbusSlaveException;
import io.windhover.acquisition.ConditionMapping;
import io.windhover.api.recording.Condition;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one round of a device's requests gave.
 *
 * @param values in each condition's unit; NaN if bad, and absent if the device did not answer
 * @param problems why a condition has no good value
 * @param answered whether the device answered every request, if only to refuse it
 */
record Poll(Map<Condition, Double> values, Map<Condition, String> problems, boolean answered) {

  /** Exceptions that say "busy", or by which a gateway says that the device is not there. */
  private static final Set<Integer> NOT_REACHED = Set.of(0x05, 0x06, 0x0a, 0x0b);

  static Poll of(Device device, Link link) {
    Map<Condition, Double> values = new EnumMap<>(Condition.class);
    Map<Condition, String> problems = new EnumMap<>(Condition.class);
    try {
      for (Block block : device.blocks()) {
        read(block, link, device.timeout(), values, problems);
      }
      return new Poll(values, problems, true);
    } catch (IOException e) {
      String cause = Objects.requireNonNullElse(e.getMessage(), e.toString());
      device.conditions().stream()
          .filter(condition -> !values.containsKey(condition))
          .forEach(condition -> problems.put(condition, cause));
      return new Poll(values, problems, false);
    }
  }

  static Poll failed(Device device, String cause) {
    return new Poll(
        Map.of(),
        device.conditions().stream().collect(Collectors.toMap(each -> each, each -> cause)),
        false);
  }

  private static void read(
      Block block,
      Link link,
      Duration timeout,
      Map<Condition, Double> values,
      Map<Condition, String> problems)
      throws IOException {
    Request request = block.request();
    try {
      byte[] registers = link.read(request, timeout);
      for (ConditionMapping<Source> mapping : block.values()) {
        double value = mapping.convert(mapping.source().decode(registers, request.address()));
        values.put(mapping.condition(), Double.isFinite(value) ? value : Double.NaN);
        if (!Double.isFinite(value)) {
          problems.put(mapping.condition(), "the device gives no valid number");
        }
      }
    } catch (ModbusSlaveException e) {
      String refusal = "exception " + e.getType() + " (" + e.getMessage() + ") for " + request;
      if (NOT_REACHED.contains(e.getType())) {
        throw new IOException(refusal, e);
      }
      for (ConditionMapping<Source> mapping : block.values()) {
        values.put(mapping.condition(), Double.NaN);
        problems.put(mapping.condition(), refusal);
      }
    }
  }
}
