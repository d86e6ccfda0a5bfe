package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.api.tag.Tag;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.nodes.UaFolderNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode.UaVariableNodeBuilder;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;

/**
 * The nodes of the tags, in folders by their dotted names. Only tags have string identifiers;
 * folders and properties have opaque ones, so no name can ever collide with them.
 */
final class TagTree {

  /** How OPC UA spells limits that are not known. */
  private static final Range UNKNOWN_RANGE = new Range(Double.NaN, Double.NaN);

  private record Published(Tag tag, UaVariableNode node) {}

  private final UaNodeContext context;
  private final UShort namespace;
  private final NodeId root;
  private final Map<String, Published> published = new HashMap<>();

  TagTree(UaNodeContext context, UShort namespace) {
    this.context = context;
    this.namespace = namespace;
    root = new NodeId(namespace, uint(1));
    addFolder(root, "Windhover", NodeIds.ObjectsFolder);
  }

  /** The tag's node. It is made anew if an updated monitor defines the tag otherwise. */
  UaVariableNode nodeOf(Tag tag) {
    Published known = published.get(tag.name());
    if (known != null) {
      if (known.tag().equals(tag)) {
        return known.node();
      }
      known.node().delete();
    }
    UaVariableNode node = addTag(tag);
    published.put(tag.name(), new Published(tag, node));
    return node;
  }

  private UaVariableNode addTag(Tag tag) {
    String name = tag.name();
    UaVariableNode node =
        variable(new NodeId(namespace, name), new QualifiedName(namespace, lastPart(name)))
            .setDescription(LocalizedText.english(tag.description()))
            .setDataType(Values.dataType(tag.type()))
            .setTypeDefinition(Values.variableType(tag.type()))
            .buildAndAdd();
    if (tag.type() == Tag.Type.NUMBER) {
      addProperty(node, "EngineeringUnits", NodeIds.EUInformation, Units.of(tag.unit()));
      addProperty(node, "EURange", NodeIds.Range, UNKNOWN_RANGE);
    }
    LocalizedText[] states =
        Values.states(tag).stream().map(LocalizedText::english).toArray(LocalizedText[]::new);
    if (states.length > 0) {
      addProperty(node, "EnumStrings", NodeIds.LocalizedText, states);
    }
    attach(node, NodeIds.Organizes, folderAround(name));
    return node;
  }

  private void addProperty(UaVariableNode owner, String name, NodeId dataType, Object value) {
    // No tag's name, and so no folder's, holds a control character.
    NodeId id = opaque(owner.getNodeId().getIdentifier() + "\n" + name);
    UaVariableNode property =
        variable(id, new QualifiedName(0, name))
            .setDataType(dataType)
            .setValueRank(value instanceof Object[] ? ValueRanks.OneDimension : ValueRanks.Scalar)
            .setTypeDefinition(NodeIds.PropertyType)
            .setValue(new DataValue(new Variant(value)))
            .buildAndAdd();
    attach(property, NodeIds.HasProperty, owner.getNodeId());
  }

  private UaVariableNodeBuilder variable(NodeId id, QualifiedName name) {
    return new UaVariableNodeBuilder(context)
        .setNodeId(id)
        .setBrowseName(name)
        .setDisplayName(LocalizedText.english(name.getName()))
        .setAccessLevel(AccessLevel.READ_ONLY)
        .setUserAccessLevel(AccessLevel.READ_ONLY)
        .setMinimumSamplingInterval(0.0);
  }

  private NodeId folderAround(String name) {
    int dot = lastDot(name);
    if (dot < 0) {
      return root;
    }
    String path = name.substring(0, dot);
    NodeId id = opaque(path);
    if (!context.getNodeManager().containsNode(id)) {
      addFolder(id, lastPart(path), folderAround(path));
    }
    return id;
  }

  private void addFolder(NodeId id, String name, NodeId parent) {
    UaFolderNode folder =
        new UaFolderNode(
            context, id, new QualifiedName(namespace, name), LocalizedText.english(name));
    context.getNodeManager().addNode(folder);
    attach(folder, NodeIds.Organizes, parent);
  }

  private NodeId opaque(String key) {
    return new NodeId(namespace, ByteString.of(key.getBytes(StandardCharsets.UTF_8)));
  }

  private static void attach(UaNode child, NodeId referenceType, NodeId parent) {
    child.addReference(
        new Reference(
            child.getNodeId(), referenceType, parent.expanded(), Reference.Direction.INVERSE));
  }

  private static String lastPart(String name) {
    return name.substring(lastDot(name) + 1);
  }

  /** The last dot with something on either side, or -1. */
  private static int lastDot(String name) {
    int dot = name.lastIndexOf('.', name.length() - 2);
    return dot > 0 ? dot : -1;
  }
}
