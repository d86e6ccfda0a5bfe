package io.windhover.bridge.modbus;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Validates the section {@code modbus}. The command line runs this without j2mod. */
@Component
public final class ModbusCheck implements TurbineCheck {

  @Override
  public List<String> check(Turbine turbine) {
    return List.of(ModbusSettings.MODBUS.name() + ": " + ModbusSettings.of(turbine).describe());
  }
}
