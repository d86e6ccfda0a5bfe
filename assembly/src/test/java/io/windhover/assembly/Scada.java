package io.windhover.assembly;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;

/** An OPC UA client outside the appliance. */
record Scada(OpcUaClient client) implements AutoCloseable {

  /** Connects the moment that the port opens. */
  static Scada connect(Site site) {
    Site.await()
        .ignoreExceptions()
        .untilAsserted(
            () -> new Socket(InetAddress.getLoopbackAddress(), site.opcuaPort()).close());
    // Milo allows a handshake five seconds, which two cold processes on a busy machine can miss.
    return Site.await()
        .pollDelay(Duration.ZERO)
        .ignoreExceptionsInstanceOf(UaException.class)
        .until(
            () ->
                new Scada(OpcUaClient.create("opc.tcp://127.0.0.1:" + site.opcuaPort()).connect()),
            scada -> true);
  }

  DataValue read(String tag) throws UaException {
    return client.readValue(0, TimestampsToReturn.Both, id(tag));
  }

  /** Every change of the tag from now on. */
  List<DataValue> watch(String tag) throws UaException {
    List<DataValue> seen = new CopyOnWriteArrayList<>();
    OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(id(tag));
    item.setQueueSize(uint(1000));
    item.setDataValueListener((source, value) -> seen.add(value));
    OpcUaSubscription subscription = new OpcUaSubscription(client, 50);
    subscription.create();
    subscription.addMonitoredItem(item);
    subscription.synchronizeMonitoredItems();
    Site.await().until(() -> !seen.isEmpty());
    return seen;
  }

  /** Oldest first, and no more than the server gives at once. */
  List<DataValue> history(String tag) throws UaException {
    ReadRawModifiedDetails all =
        new ReadRawModifiedDetails(
            false,
            new DateTime(Instant.EPOCH),
            new DateTime(Instant.parse("2100-01-01T00:00:00Z")),
            uint(0),
            false);
    HistoryReadValueId node =
        new HistoryReadValueId(id(tag), null, QualifiedName.NULL_VALUE, ByteString.NULL_VALUE);
    HistoryReadResult result =
        client.historyRead(all, TimestampsToReturn.Source, false, List.of(node)).getResults()[0];
    return List.of(
        ((HistoryData) result.getHistoryData().decode(client.getStaticEncodingContext()))
            .getDataValues());
  }

  NodeId session() throws UaException {
    return client.getSession().getSessionId();
  }

  @Override
  public void close() throws UaException {
    client.disconnect();
  }

  private NodeId id(String tag) {
    return new NodeId(client.getNamespaceTable().getIndex("urn:windhover"), tag);
  }
}
