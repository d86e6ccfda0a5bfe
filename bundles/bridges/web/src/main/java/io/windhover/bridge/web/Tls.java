package io.windhover.bridge.web;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.ListenAddress;
import io.windhover.serving.PrivateFiles;
import io.windhover.serving.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.cert.X509Certificate;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys {@code tls}, {@code certificate} and {@code key} of the section {@code http}. */
final class Tls {

  /** A key store must have one. What protects it is that only its owner may read the file. */
  static final String PASSWORD = "windhover";

  static final String STORE_TYPE = "PKCS12";
  static final String ALIAS = "http";

  private final Settings section;

  Tls(Turbine turbine) {
    section = turbine.settings().get(HttpCheck.HTTP.section());
  }

  boolean isOn() {
    return section.get("tls").or(isGiven()).flag();
  }

  /** The site's own certificate, if it has one and TLS is on. */
  Optional<GivenCertificate> given() {
    return isGiven() && isOn()
        ? Optional.of(GivenCertificate.read(section.get("certificate"), section.get("key")))
        : Optional.empty();
  }

  /** The file that Jetty reads, in {@code access/http}. */
  Path keyStore(Path dataFolder, ListenAddress address) throws IOException, InterruptedException {
    Path folder = PrivateFiles.folder(dataFolder.resolve("access/http"));
    Optional<GivenCertificate> given = given();
    Path copy = folder.resolve("given.p12");
    if (given.isPresent()) {
      PrivateFiles.replace(copy, given.get().toKeyStore());
      return copy;
    }
    Files.deleteIfExists(copy);
    Path own = folder.resolve("own.p12");
    new OwnCertificate(own).cover(address.host(), OwnCertificate.addresses());
    return own;
  }

  /** The SHA-256 fingerprint of its certificate, as a browser shows it. */
  static String fingerprint(Path keyStore) throws IOException {
    try {
      return Sha256.hex(certificate(keyStore).getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }

  static X509Certificate certificate(Path keyStore) throws IOException {
    try {
      KeyStore store = KeyStore.getInstance(keyStore.toFile(), PASSWORD.toCharArray());
      if (store.getCertificate(ALIAS) instanceof X509Certificate certificate) {
        return certificate;
      }
      throw new KeyStoreException("no certificate");
    } catch (GeneralSecurityException | IOException e) {
      throw new IOException(keyStore + " is damaged; restore it, or delete it to get a new one", e);
    }
  }

  private boolean isGiven() {
    return Stream.of(section.get("certificate"), section.get("key")).anyMatch(Settings::isPresent);
  }
}
