package io.windhover.bridge.opcua;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;

/** The namespace {@code urn:windhover}: tags with their history, alarms and methods. */
final class TagNamespace extends ManagedNamespaceWithLifecycle {

  private static final String URI = "urn:windhover";

  private final Watchers watchers = new Watchers(this::read);
  private final TagTree tree;
  private final AlarmConditions conditions;
  private final RawHistory history;

  TagNamespace(OpcUaServer server, Sources sources, Gate gate) {
    super(server, URI);
    Nodes nodes = new Nodes(getNodeContext(), getNamespaceIndex());
    tree = new TagTree(nodes);
    conditions = new AlarmConditions(server, nodes, tree, watchers, sources.alarms.service, gate);
    history = new RawHistory(sources.history, server.getStaticEncodingContext());
    Operations.add(nodes, tree.root(), sources, gate);

    // Milo lets any session write some standard variables, and so switch on diagnostics.
    for (UaNode node : server.getOpcUaNamespace().getNodeManager().getNodes()) {
      if (node instanceof UaVariableNode variable
          && AccessLevel.fromValue(variable.getUserAccessLevel())
              .contains(AccessLevel.CurrentWrite)) {
        variable.setUserAccessLevel(AccessLevel.toValue(AccessLevel.READ_ONLY));
      }
    }
    nodes
        .standard(
            NodeIds.HistoryServerCapabilities_AccessHistoryDataCapability, UaVariableNode.class)
        .setValue(new DataValue(new Variant(true)));
  }

  void publish(List<Reading> readings) {
    for (Reading reading : readings) {
      show(reading);
      DeviceHealth.from(reading).ifPresent(this::show);
    }
  }

  void publish(Alarm alarm) {
    conditions.publish(alarm);
  }

  private void show(Reading reading) {
    watchers.set(tree.nodeOf(reading.tag()), Values.of(reading));
  }

  @Override
  public List<HistoryReadResult> historyRead(
      HistoryReadContext context,
      HistoryReadDetails details,
      TimestampsToReturn timestamps,
      List<HistoryReadValueId> wanted) {
    List<HistoryReadResult> results = new ArrayList<>();
    for (HistoryReadValueId each : wanted) {
      try {
        if (!getNodeManager().containsNode(each.getNodeId())) {
          throw new UaException(StatusCodes.Bad_NodeIdUnknown);
        }
        Tag tag =
            tree.tagOf(each.getNodeId())
                .orElseThrow(() -> new UaException(StatusCodes.Bad_HistoryOperationUnsupported));
        results.add(
            history.read(tag, details, timestamps, each.getContinuationPoint(), wanted.size()));
      } catch (UaException e) {
        results.add(new HistoryReadResult(e.getStatusCode(), null, null));
      }
    }
    return results;
  }

  @Override
  public RevisedDataItemParameters onCreateDataItem(
      ReadValueId item, Double interval, UInteger queueSize) {
    return new RevisedDataItemParameters(interval, Watchers.boundedQueue(queueSize));
  }

  @Override
  public RevisedDataItemParameters onModifyDataItem(
      ReadValueId item, Double interval, UInteger queueSize) {
    return onCreateDataItem(item, interval, queueSize);
  }

  @Override
  public void onDataItemsCreated(List<DataItem> items) {
    items.forEach(watchers::add);
  }

  @Override
  public void onDataItemsModified(List<DataItem> items) {
    items.forEach(watchers::sample);
  }

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {
    items.forEach(watchers::remove);
  }

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {
    for (MonitoredItem item : items) {
      if (item instanceof DataItem data) {
        watchers.sample(data);
      }
    }
  }

  private DataValue read(DataItem item) {
    ReadContext context = new ReadContext(getServer(), item.getSession());
    return read(context, 0.0, item.getTimestampsToReturn(), List.of(item.getReadValueId())).get(0);
  }
}
