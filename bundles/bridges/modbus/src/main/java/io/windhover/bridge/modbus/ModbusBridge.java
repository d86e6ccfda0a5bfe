package io.windhover.bridge.modbus;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Subscription;
import io.windhover.api.tag.Tags;
import io.windhover.serving.PortKeeper;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Keeps a Modbus TCP server running, and opens it anew when its settings change. */
@Component(service = {})
public final class ModbusBridge implements AutoCloseable {

  private final Appliance appliance;
  private final MapKeeper map;
  private final Subscription reconfigurations;
  private ModbusSettings settings;
  private PortKeeper port;
  private boolean closed;

  @Activate
  public ModbusBridge(@Reference Appliance appliance, @Reference Tags tags) {
    this.appliance = appliance;
    settings = ModbusSettings.of(appliance.turbine());
    map = new MapKeeper(appliance, tags, settings.order());
    port = listen(appliance, settings, map.registers());
    // Stopping a server waits for its threads, which whoever tells of the change must not do.
    reconfigurations =
        appliance.onReconfigured(
            () -> new Thread(this::reconfigure, "windhover-modbus-reconfigure").start());
    reconfigure();
  }

  @Deactivate
  @Override
  public void close() {
    reconfigurations.close();
    synchronized (this) {
      closed = true;
      port.close();
    }
    map.close();
  }

  private synchronized void reconfigure() {
    ModbusSettings changed = ModbusSettings.of(appliance.turbine());
    if (!closed && !changed.equals(settings)) {
      settings = changed;
      port.close();
      map.use(changed.order());
      port = listen(appliance, changed, map.registers());
    }
  }

  private static PortKeeper listen(
      Appliance appliance, ModbusSettings settings, Registers registers) {
    return PortKeeper.start(
        appliance, ModbusSettings.MODBUS, address -> Listener.open(settings, registers));
  }
}
