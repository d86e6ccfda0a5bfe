package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.windhover.api.tag.Tag;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.nodes.UaFolderNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The nodes of the tags, in folders by their dotted names. */
final class TagTree {

  private record Published(Tag tag, UaVariableNode node) {}

  private final Nodes nodes;
  private final NodeId root;
  private final Map<NodeId, Published> published = new HashMap<>();

  TagTree(Nodes nodes) {
    this.nodes = nodes;
    root = nodes.numeric(1);
    UaFolderNode folder = nodes.addFolder(root, "Windhover", NodeIds.ObjectsFolder);
    folder.setEventNotifier(ubyte(1));
    Nodes.attach(folder, NodeIds.HasNotifier, NodeIds.Server);
  }

  NodeId root() {
    return root;
  }

  synchronized Optional<Tag> tagOf(NodeId node) {
    return Optional.ofNullable(published.get(node)).map(Published::tag);
  }

  /** The tag's node. It is made anew if an updated monitor defines the tag otherwise. */
  synchronized UaVariableNode nodeOf(Tag tag) {
    Published known = published.get(nodes.ofTag(tag.name()));
    if (known != null) {
      if (known.tag().equals(tag)) {
        return known.node();
      }
      known.node().delete();
    }
    UaVariableNode node = addTag(tag);
    published.put(node.getNodeId(), new Published(tag, node));
    return node;
  }

  synchronized NodeId folderAround(String name) {
    int dot = lastDot(name);
    if (dot < 0) {
      return root;
    }
    String path = name.substring(0, dot);
    NodeId id = nodes.opaque(path);
    if (!nodes.context().getNodeManager().containsNode(id)) {
      nodes.addFolder(id, lastPart(path), folderAround(path));
    }
    return id;
  }

  private UaVariableNode addTag(Tag tag) {
    String name = tag.name();
    UaVariableNode node =
        nodes
            .variable(nodes.ofTag(name), nodes.name(lastPart(name)))
            .setDescription(LocalizedText.english(tag.description()))
            .setDataType(Values.dataType(tag.type()))
            .setTypeDefinition(Values.variableType(tag.type()))
            .setAccessLevel(AccessLevel.CurrentRead, AccessLevel.HistoryRead)
            .setUserAccessLevel(AccessLevel.CurrentRead, AccessLevel.HistoryRead)
            .setHistorizing(true)
            .buildAndAdd();
    if (tag.type() == Tag.Type.NUMBER) {
      addProperty(tag, "EngineeringUnits", NodeIds.EUInformation, Units.of(tag.unit()));
      addProperty(tag, "EURange", NodeIds.Range, Ranges.of(tag));
    }
    LocalizedText[] states =
        Values.states(tag).stream().map(LocalizedText::english).toArray(LocalizedText[]::new);
    if (states.length > 0) {
      addProperty(tag, "EnumStrings", NodeIds.LocalizedText, states);
    }
    Nodes.attach(node, NodeIds.Organizes, folderAround(name));
    return node;
  }

  private void addProperty(Tag owner, String name, NodeId dataType, Object value) {
    nodes.addProperty(
        nodes.ofTag(owner.name()), nodes.opaque(owner.name(), name), name, dataType, value);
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
