package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.model.objects.BaseEventTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/**
 * An event or a condition, with the fields that are set on it. Milo's factory would make a hundred
 * nodes for each, while the monitors wait.
 */
final class EventNode {

  private final Nodes nodes;
  private final Watchers watchers;
  private final String key;
  private final BaseEventTypeNode node;
  private final Map<String, UaVariableNode> fields = new HashMap<>();

  EventNode(Nodes nodes, Watchers watchers, String subject, String name, NodeId type) {
    this.nodes = nodes;
    this.watchers = watchers;
    key = subject + "\n" + name;
    node =
        new BaseEventTypeNode(
            nodes.context(),
            nodes.opaque(key),
            nodes.name(name),
            LocalizedText.english(name),
            LocalizedText.NULL_VALUE,
            uint(0),
            uint(0),
            null,
            null,
            null);
    nodes.context().getNodeManager().addNode(node);
    node.addReference(
        new Reference(
            node.getNodeId(),
            NodeIds.HasTypeDefinition,
            type.expanded(),
            Reference.Direction.FORWARD));
    set("EventType", NodeIds.NodeId, type);
  }

  BaseEventTypeNode node() {
    return node;
  }

  NodeId childId(String name) {
    return nodes.opaque(key, name);
  }

  /** Sets what every event has. */
  void occur(
      ByteString id, NodeId source, String sourceName, Instant time, String message, int severity) {
    set("EventId", NodeIds.ByteString, id);
    set("SourceNode", NodeIds.NodeId, source);
    set("SourceName", NodeIds.String, sourceName);
    set("Time", NodeIds.UtcTime, new DateTime(time));
    set("ReceiveTime", NodeIds.UtcTime, DateTime.now());
    set("Message", NodeIds.LocalizedText, LocalizedText.english(message));
    set("Severity", NodeIds.UInt16, ushort(severity));
  }

  void set(String name, NodeId dataType, Object value) {
    property(node.getNodeId(), name, name, dataType, value);
  }

  void setState(String name, boolean state, String text, Instant since) {
    NodeId id =
        component(
            name, NodeIds.TwoStateVariableType, NodeIds.LocalizedText, LocalizedText.english(text));
    property(id, name + "/Id", "Id", NodeIds.Boolean, state);
    property(id, name + "/TransitionTime", "TransitionTime", NodeIds.UtcTime, new DateTime(since));
  }

  void setStamped(String name, NodeId dataType, Object value, Instant time) {
    NodeId id = component(name, NodeIds.ConditionVariableType, dataType, value);
    property(id, name + "/SourceTimestamp", "SourceTimestamp", NodeIds.UtcTime, new DateTime(time));
  }

  private void property(NodeId owner, String path, String name, NodeId dataType, Object value) {
    UaVariableNode field =
        fields.computeIfAbsent(
            path, absent -> nodes.addProperty(owner, childId(path), name, dataType, null));
    watchers.set(field, new DataValue(new Variant(value)));
  }

  private NodeId component(String name, NodeId type, NodeId dataType, Object value) {
    UaVariableNode field = fields.get(name);
    if (field == null) {
      field =
          nodes
              .variable(childId(name), new QualifiedName(0, name))
              .setDataType(dataType)
              .setTypeDefinition(type)
              .buildAndAdd();
      Nodes.attach(field, NodeIds.HasComponent, node.getNodeId());
      fields.put(name, field);
    }
    watchers.set(field, new DataValue(new Variant(value)));
    return field.getNodeId();
  }
}
