package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.serving.ListenAddress;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigBuilder;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.BuildInfo;

/** How the server presents itself: name, endpoints and limits. Anonymous and unencrypted. */
final class ServerSettings {

  private static final String PRODUCT = "Windhover";
  private static final String PRODUCT_URI = "urn:windhover:appliance";

  private ServerSettings() {}

  static OpcUaServerConfigBuilder of(ListenAddress address, String turbine) throws SocketException {
    return OpcUaServerConfig.builder()
        .setApplicationName(LocalizedText.english(PRODUCT + " " + turbine))
        .setApplicationUri(PRODUCT_URI + ":" + URLEncoder.encode(turbine, StandardCharsets.UTF_8))
        .setProductUri(PRODUCT_URI)
        .setBuildInfo(new BuildInfo(PRODUCT_URI, PRODUCT, PRODUCT, "", "", DateTime.MIN_VALUE))
        .setCertificateManager(new DefaultCertificateManager(new MemoryCertificateQuarantine()))
        .setEndpoints(endpoints(address))
        .setLimits(new Limits());
  }

  static Set<EndpointConfig> endpoints(ListenAddress address) throws SocketException {
    Set<EndpointConfig> endpoints = new LinkedHashSet<>();
    for (InetAddress host : reachableAt(address.host())) {
      endpoints.add(
          EndpointConfig.newBuilder()
              .setBindAddress(address.host().getHostAddress())
              .setBindPort(address.port())
              .setHostname(new ListenAddress(host, address.port()).urlHost())
              .build());
    }
    return endpoints;
  }

  /** Clients connect to the address that an endpoint names, which 0.0.0.0 therefore cannot be. */
  private static List<InetAddress> reachableAt(InetAddress bound) throws SocketException {
    if (!bound.isAnyLocalAddress()) {
      return List.of(bound);
    }
    return NetworkInterface.networkInterfaces()
        .flatMap(NetworkInterface::inetAddresses)
        .filter(Inet4Address.class::isInstance)
        .sorted(Comparator.comparing(InetAddress::isLoopbackAddress))
        .toList();
  }

  /** Milo bounds sessions by itself, but not what they may ask for. */
  private static final class Limits implements OpcUaServerConfigLimits {

    @Override
    public UInteger getMaxSubscriptions() {
      return uint(1000);
    }

    @Override
    public UInteger getMaxMonitoredItems() {
      return uint(50_000);
    }
  }
}
