package io.windhover.driver.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.driver.opcua.Endpoint.Security;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ServerState;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfigBuilder;

/** A client of one server. No call waits for longer than its timeout, or past the driver's stop. */
final class Connection implements AutoCloseable {

  /** For how long the server is asked to keep a session without us. */
  static final Duration SESSION_TIMEOUT = Duration.ofSeconds(30);

  /** A controller's processor can take many seconds over the keys of a new session. */
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(20);

  private static final int MAX_MESSAGE_BYTES = 4 << 20;
  private static final int CLOSE_SECONDS = 2;

  private final Endpoint endpoint;
  private final Path dataFolder;
  private final Transport transport;
  private final OpcUaClient client;

  private Connection(Endpoint endpoint, Path dataFolder, Transport transport, OpcUaClient client) {
    this.endpoint = endpoint;
    this.dataFolder = dataFolder;
    this.transport = transport;
    this.client = client;
  }

  /** Asks the server what it offers, and makes a client to suit. */
  static Connection prepare(Endpoint endpoint, Path dataFolder, Transport transport)
      throws IOException {
    Credentials credentials = Credentials.load(endpoint, dataFolder);
    List<EndpointDescription> offered =
        transport.await(
            DiscoveryClient.getEndpoints(endpoint.url(), transport::configure), CONNECT_TIMEOUT);
    OpcUaClientConfigBuilder config =
        OpcUaClientConfig.builder()
            .setApplicationName(LocalizedText.english("Windhover"))
            .setProductUri("urn:windhover:appliance")
            .setSessionTimeout(uint(SESSION_TIMEOUT.toMillis()))
            .setRequestTimeout(uint(CONNECT_TIMEOUT.toMillis()))
            .setMaxResponseMessageSize(uint(MAX_MESSAGE_BYTES))
            .setEncodingLimits(
                new EncodingLimits(
                    EncodingLimits.DEFAULT_MAX_CHUNK_SIZE,
                    MAX_MESSAGE_BYTES / 4096,
                    MAX_MESSAGE_BYTES,
                    EncodingLimits.DEFAULT_MAX_RECURSION_DEPTH));
    credentials.apply(config, offered);
    OpcTcpClientTransportConfigBuilder threads = new OpcTcpClientTransportConfigBuilder();
    transport.configure(threads);
    OpcUaClient client =
        new OpcUaClient(config.build(), new OpcTcpClientTransport(threads.build()));
    return new Connection(endpoint, dataFolder, transport, client);
  }

  void connect() throws IOException {
    try {
      transport.await(client.connectAsync(), CONNECT_TIMEOUT);
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage());
      if (cause.matches("Bad_(User|Identity).*")) {
        throw new LoginRefusedException(cause, e);
      }
      if (endpoint.security() != Security.NONE && cause.matches("Bad_(Certificate|Security).*")) {
        Path ours = ClientCertificate.publicFile(dataFolder);
        throw new IOException("we are refused (" + cause + "); have it trust " + ours, e);
      }
      throw e;
    }
  }

  /** A server that is starting, stopping or in test serves values that mean nothing. */
  void requireRunning() throws IOException {
    Object state = readIds(List.of(NodeIds.Server_ServerStatus_State)).get(0).value().value();
    if (state instanceof Integer code && code != ServerState.Running.getValue()) {
      throw new IOException("the server's state is " + ServerState.from(code));
    }
  }

  List<DataValue> read(List<String> nodes) throws IOException {
    return readIds(resolve(nodes));
  }

  private List<DataValue> readIds(List<NodeId> ids) throws IOException {
    List<DataValue> values =
        transport.await(
            client.readValuesAsync(0, TimestampsToReturn.Neither, ids), Transport.REQUEST_TIMEOUT);
    if (values.size() != ids.size()) {
      throw new IOException("the server answers " + values.size() + " of " + ids.size() + " nodes");
    }
    return values;
  }

  /** A node whose namespace the server lacks becomes the null node, which it then refuses. */
  List<NodeId> resolve(List<String> nodes) throws IOException {
    List<NodeId> ids = lookUp(nodes);
    if (ids.contains(NodeId.NULL_VALUE)) {
      // A controller adds its program's namespace some time after its server starts.
      transport.await(client.readNamespaceTableAsync(), Transport.REQUEST_TIMEOUT);
      return lookUp(nodes);
    }
    return ids;
  }

  private List<NodeId> lookUp(List<String> nodes) {
    List<NodeId> ids = new ArrayList<>();
    for (String node : nodes) {
      ids.add(
          ExpandedNodeId.parse(node)
              .toNodeId(client.getNamespaceTable())
              .orElse(NodeId.NULL_VALUE));
    }
    return ids;
  }

  OpcUaClient client() {
    return client;
  }

  <T> T call(Callable<T> calls) throws IOException {
    return transport.call(calls, CONNECT_TIMEOUT);
  }

  static String name(StatusCode status) {
    // The lower half holds flags, such as for an overflow.
    return StatusCodes.lookup(status.value() & 0xFFFF_0000L)
        .map(nameAndMeaning -> nameAndMeaning[0])
        .orElse("status 0x" + Long.toHexString(status.value()));
  }

  /** Closes the session with its subscriptions, if the server answers promptly. */
  @Override
  public void close() {
    client.disconnectAsync().completeOnTimeout(client, CLOSE_SECONDS, TimeUnit.SECONDS).join();
  }
}
