package io.windhover.bridge.opcua;

import static org.awaitility.Awaitility.await;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.testkit.FakeAlarms;
import io.windhover.testkit.Released;
import io.windhover.testkit.Specimens;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a client finds below {@code Objects/Windhover}. */
class ReleasedNodesListTest {

  private final Released offered = new Released();
  private OpcUaClient client;

  @Test
  void theNodesAreAsReleased(@TempDir Path data) throws Exception {
    try (Rig rig = new Rig(data, "access: {anonymous: true}")) {
      rig.tags.publish(Specimens.readings().toArray(Reading[]::new));
      rig.tags.publish(
          Reading.of(Tag.health("Appliance.Status", ""), Status.WARNING, Instant.EPOCH));
      FakeAlarms alarms = new FakeAlarms();
      rig.bridge.setAlarms(alarms);
      alarms.publish(new Alarm(1, "ALARM.Status", Status.ALARM, "", Instant.EPOCH, null, null));
      client = OpcUaClient.create(rig.url()).connect();
      try {
        NodeId root = child(NodeIds.ObjectsFolder, "Windhover").orElseThrow();
        await().until(() -> child(child(root, "ALARM").orElseThrow(), "Alarm").isPresent());
        offered.add("Windhover", "is", id(root));
        addChildren(root, "Windhover");
      } finally {
        client.disconnect();
      }
    }
    offered.check("opcua.txt");
  }

  private void addChildren(NodeId parent, String path) throws UaException {
    for (ReferenceDescription child : client.getAddressSpace().browse(parent)) {
      NodeId node = local(child);
      String name = child.getBrowseName().getName();
      if (name.equals("Early")) {
        continue; // The rig's own tag.
      }
      String place = path + "/" + name;
      NodeId type = child.getTypeDefinition().toNodeId(client.getNamespaceTable()).orElseThrow();
      boolean isTag =
          node.getIdentifier().equals(place.replaceFirst("Windhover/", "").replace('/', '.'));
      boolean isMethod = type.isNull();
      if (client.getAddressSpace().getNode(node) instanceof UaVariableNode variable) {
        offered.add(place, nameOf(type), "of", nameOf(variable.getDataType()));
        addValue(place, node, isTag || name.equals("Severity"));
      } else {
        offered.add(place, isMethod ? "method" : nameOf(type));
      }
      if (isTag || isMethod) {
        offered.add(place, "is", id(node));
      }
      if (!type.equals(NodeIds.PropertyType)) {
        addChildren(node, place);
      }
    }
  }

  private void addValue(String place, NodeId node, boolean whole) throws UaException {
    DataValue read = client.readValue(0, TimestampsToReturn.Neither, node);
    Object value = read.value().value();
    if (whole) {
      String status =
          StatusCodes.lookup(read.statusCode().value()).map(names -> names[0]).orElse("Good");
      offered.add(place, "reads", String.valueOf(value), status);
    } else if (value instanceof LocalizedText[] states) {
      for (int code = 0; code < states.length; code++) {
        offered.add(place, code, states[code].text());
      }
    } else if (value instanceof ExtensionObject[] arguments) {
      for (int index = 0; index < arguments.length; index++) {
        Argument argument = (Argument) arguments[index].decode(client.getStaticEncodingContext());
        offered.add(
            place,
            index + 1,
            "of",
            arguments.length,
            argument.getName(),
            nameOf(argument.getDataType()));
      }
    }
  }

  private Optional<NodeId> child(NodeId parent, String name) throws UaException {
    return client.getAddressSpace().browse(parent).stream()
        .filter(child -> name.equals(child.getBrowseName().getName()))
        .map(this::local)
        .findFirst();
  }

  private NodeId local(ReferenceDescription reference) {
    return reference.getNodeId().toNodeId(client.getNamespaceTable()).orElseThrow();
  }

  private String id(NodeId node) {
    return node.expanded(client.getNamespaceTable()).toParseableString();
  }

  private String nameOf(NodeId node) throws UaException {
    return client.getAddressSpace().getNode(node).getBrowseName().getName();
  }
}
