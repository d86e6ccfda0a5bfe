package io.windhover.bridge.opcua;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Tags;
import io.windhover.serving.PortKeeper;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps an OPC UA server running for as long as there are tags to publish. */
@Component(service = {})
public final class OpcUaBridge implements AutoCloseable {

  private final CountDownLatch tagsRestored = new CountDownLatch(1);
  private final PortKeeper keeper;

  @Activate
  public OpcUaBridge(@Reference Appliance appliance, @Reference Tags tags) {
    String turbine = appliance.turbine().name();
    keeper =
        PortKeeper.start(
            appliance,
            OpcUaCheck.OPC_UA,
            address -> TagServer.open(address, turbine, tags, tagsRestored));
  }

  /** The engine offers its alarms once it has read the store, and so has restored the tags. */
  @Reference(
      service = Alarms.class,
      cardinality = ReferenceCardinality.OPTIONAL,
      policy = ReferencePolicy.DYNAMIC)
  void setAlarms(Map<String, Object> properties) {
    tagsRestored.countDown();
  }

  void unsetAlarms(Map<String, Object> properties) {
    // The tags outlive the store.
  }

  @Deactivate
  @Override
  public void close() {
    tagsRestored.countDown();
    keeper.close();
  }
}
