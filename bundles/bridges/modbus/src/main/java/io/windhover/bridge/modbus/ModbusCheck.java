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
    ModbusSettings settings = ModbusSettings.of(turbine);
    return List.of(
        ModbusSettings.MODBUS.check(turbine)
            + (", unit " + settings.unitId() + ", byte order " + settings.order())
            + (settings.allowed().isEmpty() ? "" : ", listed clients only"));
  }
}
