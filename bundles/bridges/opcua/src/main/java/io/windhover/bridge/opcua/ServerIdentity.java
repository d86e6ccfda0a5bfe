package io.windhover.bridge.opcua;

import io.windhover.api.internal.access.Audit;
import io.windhover.serving.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.CertificateGroup;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The server's key and certificate, in {@code access/server}. Every client has to trust a new
 * certificate anew, so there is one reason only to issue it: a configured name that it lacks. Key,
 * application URI and earlier names then stay.
 */
record ServerIdentity(KeyPair keys, X509Certificate certificate) {

  private static final Logger LOG = LoggerFactory.getLogger(ServerIdentity.class);
  private static final int KEY_BITS = 2048;

  // Fixed, since the clock may be wrong at the first start, and nobody is there to renew it.
  private static final Instant VALID_FROM = Instant.parse("2020-01-01T00:00:00Z");
  private static final Instant VALID_UNTIL = Instant.parse("2080-01-01T00:00:00Z");

  static ServerIdentity obtain(Path dataFolder, Section section, String turbine, Audit audit)
      throws IOException {
    Path folder = dataFolder.resolve("access/server");
    Path keyFile = folder.resolve("key.der");
    Path certificateFile = folder.resolve("certificate.der");
    try {
      Set<String> hosts = section.configuredHosts();
      Optional<ServerIdentity> kept =
          Files.exists(certificateFile)
              ? Optional.of(read(keyFile, certificateFile))
              : Optional.empty();
      if (kept.isPresent() && kept.get().hosts().containsAll(hosts)) {
        return kept.get();
      }
      hosts.addAll(Hosts.own());
      ServerIdentity issued;
      if (kept.isPresent()) {
        hosts.addAll(kept.get().hosts());
        issued = issue(kept.get().keys(), kept.get().applicationUri(), turbine, hosts);
        LOG.warn("The certificate is issued anew for a new name: clients must trust it again");
      } else {
        KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(KEY_BITS);
        PrivateFiles.replace(keyFile, keys.getPrivate().getEncoded());
        issued = issue(keys, ServerSettings.PRODUCT_URI + ":" + UUID.randomUUID(), turbine, hosts);
      }
      PrivateFiles.replace(certificateFile, issued.certificate().getEncoded());
      audit.record(
          "",
          "Issued the server's certificate for " + String.join(", ", hosts),
          Audit.Outcome.DONE);
      return issued;
    } catch (GeneralSecurityException | UaException | NoSuchFileException e) {
      throw new IOException(
          folder
              + ": the key or certificate is unfit ("
              + e
              + "); restore the folder, or delete it to get new ones",
          e);
    }
  }

  String applicationUri() {
    return CertificateUtil.getSanUri(certificate).orElse("");
  }

  private Set<String> hosts() {
    Set<String> hosts = new LinkedHashSet<>(CertificateUtil.getSanDnsNames(certificate));
    hosts.addAll(CertificateUtil.getSanIpAddresses(certificate));
    return hosts;
  }

  private static ServerIdentity read(Path keyFile, Path certificateFile)
      throws IOException, GeneralSecurityException, UaException {
    X509Certificate certificate =
        CertificateUtil.decodeCertificate(Files.readAllBytes(certificateFile));
    PrivateKey key =
        KeyFactory.getInstance("RSA")
            .generatePrivate(new PKCS8EncodedKeySpec(Files.readAllBytes(keyFile)));
    if (!(key instanceof RSAKey own
        && certificate.getPublicKey() instanceof RSAKey shown
        && own.getModulus().equals(shown.getModulus()))) {
      throw new GeneralSecurityException("they do not belong together");
    }
    return new ServerIdentity(new KeyPair(certificate.getPublicKey(), key), certificate);
  }

  private static ServerIdentity issue(KeyPair keys, String uri, String turbine, Set<String> hosts)
      throws GeneralSecurityException {
    try {
      return new ServerIdentity(
          keys,
          new SelfSignedCertificateGenerator()
              .generateSelfSigned(
                  keys,
                  Date.from(VALID_FROM),
                  Date.from(VALID_UNTIL),
                  String.format(Locale.ROOT, "%.64s", ServerSettings.applicationName(turbine)),
                  ServerSettings.PRODUCT,
                  null,
                  null,
                  null,
                  null,
                  uri,
                  hosts.stream().filter(Section::isHostName).toList(),
                  hosts.stream().filter(host -> !Section.isHostName(host)).toList(),
                  SelfSignedCertificateBuilder.SA_SHA256_RSA));
    } catch (Exception e) {
      throw new GeneralSecurityException(e);
    }
  }

  /** This identity as Milo takes it, with the judge of the clients' certificates. */
  CertificateManager manager(CertificateValidator clients) throws IOException {
    CertificateFactory unused =
        new RsaSha256CertificateFactory() {
          @Override
          protected X509Certificate[] createRsaSha256CertificateChain(KeyPair other) {
            throw new UnsupportedOperationException("the certificate exists");
          }
        };
    CertificateGroup group =
        new DefaultApplicationGroup(
            new MemoryTrustListManager(), new MemoryCertificateStore(), unused, clients);
    try {
      group.updateCertificate(
          NodeIds.RsaSha256ApplicationCertificateType, keys, new X509Certificate[] {certificate});
    } catch (Exception e) {
      throw new IOException("the certificate was not taken", e);
    }
    return new DefaultCertificateManager(new MemoryCertificateQuarantine(), group);
  }
}
