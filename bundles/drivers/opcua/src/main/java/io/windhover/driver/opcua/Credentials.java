package io.windhover.driver.opcua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.windhover.driver.opcua.Endpoint.Login;
import io.windhover.driver.opcua.Endpoint.Security;
import io.windhover.serving.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;

/** Who we are to a controller, and whom we take for it. Never settles for less than configured. */
record Credentials(Endpoint endpoint, Optional<ClientCertificate> own, IdentityProvider identity) {
  private static final String POLICY_URI = "http://opcfoundation.org/UA/SecurityPolicy#";
  private static final int MAX_PASSWORD_BYTES = 4096;

  /** Reads the files anew, so that a mended one needs no restart. */
  static Credentials load(Endpoint endpoint, Path dataFolder) throws IOException {
    Optional<Login> login = endpoint.login();
    return new Credentials(
        endpoint,
        endpoint.security() == Security.NONE
            ? Optional.empty()
            : Optional.of(ClientCertificate.loadOrCreate(dataFolder)),
        login.isEmpty()
            ? new AnonymousProvider()
            : new UsernameProvider(login.get().user(), password(login.get().passwordFile())));
  }

  private static String password(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException("the password file " + file + " cannot be read");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAX_PASSWORD_BYTES), UTF_8).lines().findFirst().orElse("");
    }
  }

  void apply(OpcUaClientConfigBuilder config, List<EndpointDescription> offered)
      throws IOException {
    EndpointDescription chosen = choose(offered);
    config
        .setEndpoint(atConfiguredAddress(chosen))
        .setIdentityProvider(identity)
        .setApplicationUri(own.map(ClientCertificate::uri).orElse(ClientCertificate.URI_PREFIX));
    if (own.isPresent()) {
      try {
        requireTrusted(
            CertificateUtil.decodeCertificates(chosen.getServerCertificate().bytesOrEmpty()));
      } catch (UaException e) {
        throw new IOException(e.getMessage(), e);
      }
      config
          .setCertificateValidator((chain, uri, hosts) -> requireTrusted(chain))
          .setKeyPair(own.get().keys())
          .setCertificate(own.get().certificate())
          .setCertificateChain(new X509Certificate[] {own.get().certificate()});
    }
  }

  private EndpointDescription choose(List<EndpointDescription> offered) throws IOException {
    MessageSecurityMode mode =
        own.isEmpty() ? MessageSecurityMode.None : MessageSecurityMode.SignAndEncrypt;
    String wanted = endpoint.security().policy() + " (" + mode + ")";
    List<EndpointDescription> secure =
        offered.stream()
            .filter(each -> String.valueOf(each.getEndpointUrl()).startsWith("opc.tcp:"))
            .filter(each -> security(each).equals(wanted))
            .toList();
    if (secure.isEmpty()) {
      throw new IOException(
          offered.stream()
              .map(Credentials::security)
              .distinct()
              .limit(12)
              .collect(joining(", ", "it does not offer the security " + wanted + ", only ", "")));
    }
    boolean named = endpoint.login().isPresent();
    return secure.stream()
        .filter(each -> admits(each, named ? UserTokenType.UserName : UserTokenType.Anonymous))
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    named
                        ? "it takes no passwords; remove user and passwordFile"
                        : "it needs a login; add user and passwordFile"));
  }

  private static String security(EndpointDescription offer) {
    String policy = String.valueOf(offer.getSecurityPolicyUri()).replace(POLICY_URI, "");
    return policy + " (" + offer.getSecurityMode() + ")";
  }

  private static boolean admits(EndpointDescription offer, UserTokenType type) {
    UserTokenPolicy[] tokens = offer.getUserIdentityTokens();
    return tokens != null && Stream.of(tokens).anyMatch(token -> token.getTokenType() == type);
  }

  /**
   * Behind a router, or with a name that nobody resolves, a server advertises a useless address.
   */
  private EndpointDescription atConfiguredAddress(EndpointDescription offer) {
    return new EndpointDescription(
        endpoint.url(),
        offer.getServer(),
        offer.getServerCertificate(),
        offer.getSecurityMode(),
        offer.getSecurityPolicyUri(),
        offer.getUserIdentityTokens(),
        offer.getTransportProfileUri(),
        offer.getSecurityLevel());
  }

  /**
   * The very certificate is trusted, so neither its names nor an unset clock can get in the way.
   */
  private void requireTrusted(List<X509Certificate> chain) throws UaException {
    if (chain.isEmpty()) {
      throw new UaException(StatusCodes.Bad_CertificateInvalid, "it shows no certificate");
    }
    String fingerprint;
    try {
      fingerprint = Sha256.hex(chain.get(0).getEncoded());
    } catch (GeneralSecurityException e) {
      throw new UaException(StatusCodes.Bad_CertificateInvalid, e);
    }
    if (!endpoint.trusted().contains(fingerprint)) {
      throw new UaException(
          StatusCodes.Bad_CertificateUntrusted,
          "its certificate is not trusted; if this is the controller's SHA-256 fingerprint, add"
              + " \"trust: "
              + fingerprint
              + "\" beside the endpoint");
    }
  }
}
