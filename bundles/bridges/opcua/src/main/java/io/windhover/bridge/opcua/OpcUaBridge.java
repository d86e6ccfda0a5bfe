package io.windhover.bridge.opcua;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.appliance.Learning;
import io.windhover.api.internal.access.Audit;
import io.windhover.api.internal.access.TrustedClients;
import io.windhover.api.internal.access.Users;
import io.windhover.api.recording.Capture;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Tags;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.PortKeeper;
import java.util.concurrent.CountDownLatch;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Keeps an OPC UA server running for as long as there are tags to publish. */
@Component(service = {})
public final class OpcUaBridge implements AutoCloseable {

  private final CountDownLatch tagsRestored = new CountDownLatch(1);
  private final Sources sources;
  private final PortKeeper keeper;

  @Activate
  public OpcUaBridge(
      @Reference Appliance appliance,
      @Reference Tags tags,
      @Reference Users users,
      @Reference TrustedClients clients,
      @Reference Audit audit) {
    Sources published = new Sources(tags);
    sources = published;
    Gate gate = new Gate(users, clients, audit, () -> Section.of(appliance.turbine()).anonymous());
    keeper =
        PortKeeper.start(
            appliance,
            Section.OPC_UA,
            turbine -> Section.of(turbine).describe(),
            address -> {
              Turbine turbine = appliance.turbine();
              Section section = Section.of(turbine);
              ServerIdentity identity =
                  ServerIdentity.obtain(appliance.dataFolder(), section, turbine.name(), audit);
              return TagServer.open(
                  ServerSettings.of(section, turbine.name(), identity, gate),
                  published,
                  gate,
                  tagsRestored);
            });
  }

  /** The engine offers its alarms once it has read the store, and so has restored the tags. */
  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  void setAlarms(Alarms alarms) {
    sources.alarms.attach(alarms);
    tagsRestored.countDown();
  }

  void unsetAlarms(Alarms alarms) {
    sources.alarms.detach(alarms);
  }

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  void setHistory(History history) {
    sources.history.fill(history);
  }

  void unsetHistory(History history) {
    sources.history.vacate(history);
  }

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  void setLearning(Learning learning) {
    sources.learning.fill(learning);
  }

  void unsetLearning(Learning learning) {
    sources.learning.vacate(learning);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addCapture(Capture driver) {
    sources.captures.add(driver);
  }

  void removeCapture(Capture driver) {
    sources.captures.remove(driver);
  }

  @Deactivate
  @Override
  public void close() {
    tagsRestored.countDown();
    keeper.close();
  }
}
