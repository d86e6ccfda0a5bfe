package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.io.IOException;
import java.security.cert.X509Certificate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigBuilder;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.BuildInfo;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;

/** How the server presents itself: name, endpoints and limits. */
final class ServerSettings {

  static final String PRODUCT = "Windhover";
  static final String PRODUCT_URI = "urn:windhover:appliance";

  /**
   * Not Aes256_Sha256_RsaPss, for which Milo needs Bouncy Castle as a provider of the whole JVM.
   */
  private static final List<SecurityPolicy> POLICIES =
      List.of(SecurityPolicy.Basic256Sha256, SecurityPolicy.Aes128_Sha256_RsaOaep);

  private static final UserTokenPolicy PASSWORD =
      new UserTokenPolicy("username", UserTokenType.UserName, null, null, null);

  private ServerSettings() {}

  static String applicationName(String turbine) {
    return PRODUCT + " " + turbine;
  }

  static OpcUaServerConfigBuilder of(
      Section section, String turbine, ServerIdentity identity, Gate gate) throws IOException {
    return OpcUaServerConfig.builder()
        .setApplicationName(LocalizedText.english(applicationName(turbine)))
        .setApplicationUri(identity.applicationUri())
        .setProductUri(PRODUCT_URI)
        .setBuildInfo(new BuildInfo(PRODUCT_URI, PRODUCT, PRODUCT, "", "", DateTime.MIN_VALUE))
        .setCertificateManager(identity.manager(gate))
        .setIdentityValidator(gate)
        .setEndpoints(endpoints(section, identity.certificate()))
        .setLimits(new Limits());
  }

  /** A password never travels without encryption: the open endpoint takes none. */
  static Set<EndpointConfig> endpoints(Section section, X509Certificate certificate)
      throws IOException {
    Set<EndpointConfig> endpoints = new LinkedHashSet<>();
    for (String host : Hosts.advertised(section)) {
      EndpointConfig.Builder place =
          EndpointConfig.newBuilder()
              .setBindAddress(section.address().host().getHostAddress())
              .setBindPort(section.address().port())
              .setHostname(host.contains(":") ? "[" + host + "]" : host)
              .setCertificate(certificate);
      if (section.anonymous()) {
        endpoints.add(place.addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS).build());
      }
      for (SecurityPolicy policy : POLICIES) {
        endpoints.add(
            place
                .copy()
                .setSecurityPolicy(policy)
                .setSecurityMode(MessageSecurityMode.SignAndEncrypt)
                .addTokenPolicy(PASSWORD)
                .build());
      }
    }
    return endpoints;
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
