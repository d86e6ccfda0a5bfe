package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.nio.charset.StandardCharsets;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.AccessContext;
import org.eclipse.milo.opcua.sdk.server.methods.AbstractMethodInvocationHandler;
import org.eclipse.milo.opcua.sdk.server.nodes.UaFolderNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode.UaVariableNodeBuilder;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes of the namespace. Only tags have string identifiers; the others have numeric or
 * opaque ones, so no name can ever collide with them.
 */
record Nodes(UaNodeContext context, UShort namespace) {

  /** The body of a method. Number and types of the arguments are checked, but each may be null. */
  @FunctionalInterface
  interface Body {
    void call(AccessContext caller, Variant[] arguments) throws UaException;
  }

  static Argument argument(String name, NodeId type, String description) {
    return new Argument(name, type, ValueRanks.Scalar, null, LocalizedText.english(description));
  }

  NodeId numeric(int number) {
    return new NodeId(namespace, uint(number));
  }

  NodeId ofTag(String name) {
    return new NodeId(namespace, name);
  }

  /** No tag's name holds a control character, so a line break can part it from what follows. */
  NodeId opaque(String... path) {
    return new NodeId(
        namespace, ByteString.of(String.join("\n", path).getBytes(StandardCharsets.UTF_8)));
  }

  QualifiedName name(String name) {
    return new QualifiedName(namespace, name);
  }

  <T extends UaNode> T standard(NodeId id, Class<T> type) {
    return type.cast(context.getServer().getAddressSpaceManager().getManagedNode(id).orElseThrow());
  }

  UaFolderNode addFolder(NodeId id, String name, NodeId parent) {
    UaFolderNode folder = new UaFolderNode(context, id, name(name), LocalizedText.english(name));
    context.getNodeManager().addNode(folder);
    attach(folder, NodeIds.Organizes, parent);
    return folder;
  }

  UaVariableNodeBuilder variable(NodeId id, QualifiedName name) {
    return new UaVariableNodeBuilder(context)
        .setNodeId(id)
        .setBrowseName(name)
        .setDisplayName(LocalizedText.english(name.getName()))
        .setAccessLevel(AccessLevel.READ_ONLY)
        .setUserAccessLevel(AccessLevel.READ_ONLY)
        .setMinimumSamplingInterval(0.0);
  }

  /** Adds a property with a name of the standard's. */
  UaVariableNode addProperty(
      NodeId owner, NodeId id, String name, NodeId dataType, @Nullable Object value) {
    UaVariableNode property =
        variable(id, new QualifiedName(0, name))
            .setDataType(dataType)
            .setValueRank(value instanceof Object[] ? ValueRanks.OneDimension : ValueRanks.Scalar)
            .setTypeDefinition(NodeIds.PropertyType)
            .setValue(new DataValue(new Variant(value)))
            .buildAndAdd();
    attach(property, NodeIds.HasProperty, owner);
    return property;
  }

  /** Every user sees it as executable: Milo would else refuse a reader, with nothing audited. */
  UaMethodNode addMethod(
      NodeId owner, NodeId id, QualifiedName name, Body body, Argument... inputs) {
    UaMethodNode method =
        UaMethodNode.builder(context)
            .setNodeId(id)
            .setBrowseName(name)
            .setDisplayName(LocalizedText.english(name.getName()))
            .buildAndAdd();
    attach(method, NodeIds.HasComponent, owner);
    addProperty(
        id,
        opaque(id.toParseableString(), "", "InputArguments"),
        "InputArguments",
        NodeIds.Argument,
        inputs);
    implement(method, body, inputs);
    return method;
  }

  static void implement(UaMethodNode method, Body body, Argument... inputs) {
    method.setInvocationHandler(
        new AbstractMethodInvocationHandler(method) {
          @Override
          public Argument[] getInputArguments() {
            return inputs;
          }

          @Override
          public Argument[] getOutputArguments() {
            return new Argument[0];
          }

          @Override
          protected Variant[] invoke(InvocationContext caller, Variant[] arguments)
              throws UaException {
            body.call(caller, arguments);
            return new Variant[0];
          }
        });
  }

  static void attach(UaNode child, NodeId referenceType, NodeId parent) {
    child.addReference(
        new Reference(
            child.getNodeId(), referenceType, parent.expanded(), Reference.Direction.INVERSE));
  }
}
