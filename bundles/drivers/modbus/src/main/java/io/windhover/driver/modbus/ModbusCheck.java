package io.windhover.driver.modbus;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** Validates {@code conditions.modbus}. The command line runs this without j2mod. */
@Component
public final class ModbusCheck implements TurbineCheck {

  @Override
  public List<String> check(Turbine turbine) {
    List<String> lines = new ArrayList<>();
    for (Device device : Device.readAll(turbine)) {
      for (Block block : device.blocks()) {
        String conditions =
            block.values().stream()
                .map(value -> value.condition().key())
                .collect(Collectors.joining(", "));
        lines.add(device.name() + ": " + conditions + " from " + block.request());
      }
    }
    return lines;
  }
}
