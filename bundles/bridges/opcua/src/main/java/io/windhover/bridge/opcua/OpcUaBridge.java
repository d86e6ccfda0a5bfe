package io.windhover.bridge.opcua;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Tags;
import io.windhover.serving.PortKeeper;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Keeps an OPC UA server running for as long as there are tags to publish. */
@Component(service = {})
public final class OpcUaBridge implements AutoCloseable {

  private final PortKeeper keeper;

  @Activate
  public OpcUaBridge(@Reference Appliance appliance, @Reference Tags tags) {
    String turbine = appliance.turbine().name();
    keeper =
        PortKeeper.start(
            appliance, OpcUaCheck.OPC_UA, address -> TagServer.open(address, turbine, tags));
  }

  @Deactivate
  @Override
  public void close() {
    keeper.close();
  }
}
