package io.windhover.bridge.modbus;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Tags;
import io.windhover.serving.PortKeeper;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Keeps a Modbus TCP server running, and opens it anew when its settings change. */
@Component(service = {})
public final class ModbusBridge implements AutoCloseable {

  private final MapKeeper map;
  private final PortKeeper port;

  @Activate
  public ModbusBridge(@Reference Appliance appliance, @Reference Tags tags) {
    MapKeeper keeper =
        new MapKeeper(appliance, tags, ModbusSettings.of(appliance.turbine()).order());
    map = keeper;
    port =
        PortKeeper.start(
            appliance,
            ModbusSettings.MODBUS,
            turbine -> ModbusSettings.of(turbine).describe(),
            address -> {
              ModbusSettings settings = ModbusSettings.of(appliance.turbine());
              keeper.use(settings.order());
              return Listener.open(settings, keeper.registers());
            });
  }

  @Deactivate
  @Override
  public void close() {
    port.close();
    map.close();
  }
}
