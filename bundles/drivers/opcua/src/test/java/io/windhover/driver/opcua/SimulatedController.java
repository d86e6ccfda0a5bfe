package io.windhover.driver.opcua;

import io.windhover.testkit.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.CompositeValidator;
import org.eclipse.milo.opcua.sdk.server.identity.UsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultSubscriptionServiceSet;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.TransferSubscriptionsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.TransferSubscriptionsResponse;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/** A turbine controller's OPC UA server on loopback. Its values and keys outlast a restart. */
public final class SimulatedController implements AutoCloseable {
  public static final String USER = "cms";
  public static final String PASSWORD = "grüne Wiese";

  private static final String URI = "urn:plc";

  /** One for all controllers, since making it takes longer than most tests. */
  private static final KeyPair KEYS = newKeys();

  private final int port = Ports.reserve();
  private final MemoryTrustListManager trusted = new MemoryTrustListManager();
  private final Map<String, DataValue> values = new ConcurrentHashMap<>();
  private final CertificateGroup group;
  private final X509Certificate certificate;
  private String advertisedHost = "127.0.0.1";
  private OpcUaServer server;
  private Program program;

  public SimulatedController() throws Exception {
    RsaSha256CertificateFactory factory =
        new RsaSha256CertificateFactory() {
          @Override
          protected KeyPair createRsaSha256KeyPair() {
            return KEYS;
          }

          @Override
          protected X509Certificate[] createRsaSha256CertificateChain(KeyPair keys)
              throws Exception {
            return new X509Certificate[] {
              new SelfSignedCertificateBuilder(keys)
                  .setCommonName("PLC")
                  .setApplicationUri(URI + ":server")
                  .build()
            };
          }
        };
    group =
        DefaultApplicationGroup.createAndInitialize(
            trusted,
            new MemoryCertificateStore(),
            factory,
            new DefaultServerCertificateValidator(
                trusted, ValidationCheck.ALL_OPTIONAL_CHECKS, new MemoryCertificateQuarantine()));
    certificate =
        group.getCertificateChain(NodeIds.RsaSha256ApplicationCertificateType).orElseThrow()[0];
  }

  private static KeyPair newKeys() {
    try {
      return SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The id of a variable, as {@code turbine.yaml} takes it. */
  public static String node(String name) {
    return "\"nsu=" + URI + ";s=" + name + "\"";
  }

  public String url() {
    return "opc.tcp://127.0.0.1:" + port;
  }

  public String fingerprint() throws Exception {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()));
  }

  public void trust(Path clientCertificate) throws Exception {
    trusted.addTrustedCertificate(
        CertificateUtil.decodeCertificate(Files.readAllBytes(clientCertificate)));
  }

  /** Anonymous without security, or with a password and Basic256Sha256. It transfers nothing. */
  public synchronized void start() {
    EndpointConfig.Builder open =
        EndpointConfig.newBuilder()
            .setBindAddress("127.0.0.1")
            .setBindPort(port)
            .setHostname(advertisedHost)
            .setCertificate(certificate);
    EndpointConfig secure =
        open.copy()
            .setSecurityPolicy(SecurityPolicy.Basic256Sha256)
            .setSecurityMode(MessageSecurityMode.SignAndEncrypt)
            .addTokenPolicies(OpcUaServerConfig.USER_TOKEN_POLICY_USERNAME)
            .build();
    OpcUaServerConfig config =
        OpcUaServerConfig.builder()
            .setApplicationUri(URI + ":server")
            .setCertificateManager(
                new DefaultCertificateManager(new MemoryCertificateQuarantine(), group))
            .setEndpoints(Set.of(open.build(), secure))
            .setIdentityValidator(
                new CompositeValidator(
                    AnonymousIdentityValidator.INSTANCE,
                    new UsernameIdentityValidator(
                        login ->
                            login.getUsername().equals(USER)
                                && login.getPassword().equals(PASSWORD))))
            .build();
    server =
        new OpcUaServer(
            config,
            profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    server.addServiceSet(
        "/",
        new DefaultSubscriptionServiceSet(server) {
          @Override
          public TransferSubscriptionsResponse onTransferSubscriptions(
              ServiceRequestContext context, TransferSubscriptionsRequest request)
              throws UaException {
            throw new UaException(StatusCodes.Bad_ServiceUnsupported);
          }
        });
    program = new Program(server);
    program.startup();
    values.forEach(program::write);
    server.startup().join();
  }

  /** Writes a variable, and makes it if need be. */
  public void set(String name, Object value) {
    set(name, value, StatusCodes.Good);
  }

  /** Writes variables in one cycle, so under one time however busy the machine is. */
  public synchronized void setAll(Map<String, Object> cycle) {
    DateTime now = DateTime.now();
    cycle.forEach(
        (name, value) -> write(name, new DataValue(new Variant(value), StatusCode.GOOD, now)));
  }

  void set(String name, Object value, long status) {
    write(name, new DataValue(new Variant(value), new StatusCode(status), DateTime.now()));
  }

  private synchronized void write(String name, DataValue value) {
    values.put(name, value);
    if (server != null) {
      program.write(name, values.get(name));
    }
  }

  /** How many variables are subscribed to, counting each subscription. */
  public int watched() {
    return program.watched();
  }

  int port() {
    return port;
  }

  void advertise(String host) {
    advertisedHost = host;
  }

  OpcUaServer server() {
    return server;
  }

  @Override
  public synchronized void close() {
    if (server != null) {
      server.shutdown().join();
      program.shutdown();
      server = null;
    }
  }

  /** Reports each write, so that a busy machine cannot make it miss one. */
  private static final class Program extends ManagedNamespaceWithLifecycle {
    private final Set<DataItem> items = new HashSet<>();

    Program(OpcUaServer server) {
      super(server, URI);
    }

    synchronized void write(String name, DataValue value) {
      NodeId id = newNodeId(name);
      if (!getNodeManager().containsNode(id)) {
        new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
            .setNodeId(id)
            .setBrowseName(newQualifiedName(name))
            .setDisplayName(LocalizedText.english(name))
            .buildAndAdd();
      }
      variable(id).setValue(value);
      items.stream()
          .filter(item -> item.getReadValueId().getNodeId().equals(id))
          .forEach(item -> item.setValue(value));
    }

    private UaVariableNode variable(NodeId id) {
      return (UaVariableNode) getNodeManager().get(id);
    }

    @Override
    public synchronized void onDataItemsCreated(List<DataItem> created) {
      items.addAll(created);
      created.forEach(
          item -> item.setValue(variable(item.getReadValueId().getNodeId()).getValue()));
    }

    @Override
    public synchronized void onDataItemsDeleted(List<DataItem> deleted) {
      deleted.forEach(items::remove);
    }

    @Override
    public void onDataItemsModified(List<DataItem> modified) {}

    @Override
    public void onMonitoringModeChanged(List<MonitoredItem> changed) {}

    synchronized int watched() {
      return items.size();
    }
  }
}
