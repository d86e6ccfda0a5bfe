package io.windhover.bridge.opcua;

import static org.awaitility.Awaitility.await;

import io.windhover.access.AccessService;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.FakeAlarms;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeTags;
import io.windhover.testkit.Ports;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;

/** The bridge with real users and trust list, on stand-ins for the engine. */
final class Rig implements AutoCloseable {

  static final String PASSWORD = "pässword: 1";

  final FakeTags tags = new FakeTags();
  final FakeAppliance appliance;
  final OpcUaBridge bridge;
  final Path data;
  private final AccessService access;
  private final int port = Ports.reserve();

  /** Returns once the server listens. {@code settings} holds the keys of other sections. */
  Rig(Path data, String settings) {
    this.data = data;
    appliance = new FakeAppliance(turbine("", settings), data);
    access = new AccessService(appliance);
    tags.publish(Reading.of(Tag.count("Early", "There before the bridge"), 3L, Instant.EPOCH));
    bridge = new OpcUaBridge(appliance, tags, access, access, access);
    bridge.setAlarms(new FakeAlarms());
    await().atMost(Duration.ofMinutes(1)).until(() -> !health().isEmpty());
  }

  Turbine turbine(String opcua, String settings) {
    return Turbines.of(
        "measurements: {tower: {kind: structure}}\nopcua: {port: %d, %s}\n%s"
            .formatted(port, opcua, settings));
  }

  String url() {
    return "opc.tcp://127.0.0.1:" + port;
  }

  String health() {
    return appliance.health().stream()
        .filter(each -> each.part().equals("OPC UA"))
        .map(Appliance.Health::reason)
        .collect(Collectors.joining());
  }

  Path audit(String outcome) {
    return data.resolve("audit/" + outcome + ".jsonl");
  }

  /** A client over an encrypted channel. */
  OpcUaClient connect(ServerIdentity own, IdentityProvider user) throws UaException {
    OpcUaClient client =
        OpcUaClient.create(
            url(),
            endpoints ->
                endpoints.stream()
                    .filter(each -> each.getSecurityMode() == MessageSecurityMode.SignAndEncrypt)
                    .findFirst(),
            transport -> {},
            config ->
                config
                    .setApplicationUri(own.applicationUri())
                    .setKeyPair(own.keys())
                    .setCertificate(own.certificate())
                    .setCertificateChain(new X509Certificate[] {own.certificate()})
                    .setIdentityProvider(user));
    try {
      return client.connect();
    } catch (UaException e) {
      client.disconnect();
      throw e;
    }
  }

  /** A certificate for a client, made as the server makes its own. */
  static ServerIdentity identity(Path folder) throws IOException {
    return ServerIdentity.obtain(
        folder, Section.of(Turbines.tower()), "client", (user, action, outcome) -> {});
  }

  static NodeId id(OpcUaClient client, String tag) {
    return new NodeId(client.getNamespaceTable().getIndex("urn:windhover"), tag);
  }

  static long call(OpcUaClient client, NodeId object, NodeId method, Object... arguments)
      throws UaException {
    Variant[] inputs = Arrays.stream(arguments).map(Variant::new).toArray(Variant[]::new);
    return client
        .call(List.of(new CallMethodRequest(object, method, inputs)))
        .getResults()[0]
        .getStatusCode()
        .value();
  }

  @Override
  public void close() {
    bridge.close();
    access.close();
  }
}
