package io.windhover.bridge.opcua;

import io.windhover.api.tag.Reading;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredDataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;

/**
 * The namespace {@code urn:windhover}. Changes are handed to subscribers as they happen, so nothing
 * is polled and no value slips between two samples.
 */
final class TagNamespace extends ManagedNamespaceWithLifecycle {

  private static final String URI = "urn:windhover";

  private final TagTree tree;
  private final Map<NodeId, Set<DataItem>> watchers = new HashMap<>();

  TagNamespace(OpcUaServer server) {
    super(server, URI);
    tree = new TagTree(getNodeContext(), getNamespaceIndex());
  }

  synchronized void publish(List<Reading> readings) {
    for (Reading reading : readings) {
      UaVariableNode node = tree.nodeOf(reading.tag());
      node.setValue(Values.of(reading));
      watchers.getOrDefault(node.getNodeId(), Set.of()).forEach(this::sample);
    }
  }

  @Override
  public synchronized void onDataItemsCreated(List<DataItem> items) {
    for (DataItem item : items) {
      if (item instanceof MonitoredDataItem monitored) {
        // A percent deadband of an unknown range would hold back every change: let all pass.
        monitored.setEuRange(new Range(0.0, 0.0));
      }
      watchers.computeIfAbsent(nodeOf(item), node -> new HashSet<>()).add(item);
      sample(item);
    }
  }

  @Override
  public synchronized void onDataItemsModified(List<DataItem> items) {
    items.forEach(this::sample);
  }

  @Override
  public synchronized void onDataItemsDeleted(List<DataItem> items) {
    for (DataItem item : items) {
      Set<DataItem> others = watchers.get(nodeOf(item));
      if (others != null) {
        others.remove(item);
      }
    }
  }

  @Override
  public synchronized void onMonitoringModeChanged(List<MonitoredItem> items) {
    for (MonitoredItem item : items) {
      if (item instanceof DataItem data) {
        sample(data);
      }
    }
  }

  private void sample(DataItem item) {
    if (item.isSamplingEnabled()) {
      ReadContext context = new ReadContext(getServer(), item.getSession());
      item.setValue(
          read(context, 0.0, item.getTimestampsToReturn(), List.of(item.getReadValueId())).get(0));
    }
  }

  private static NodeId nodeOf(DataItem item) {
    return item.getReadValueId().getNodeId();
  }
}
