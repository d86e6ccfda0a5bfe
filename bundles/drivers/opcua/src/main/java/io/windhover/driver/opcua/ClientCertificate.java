package io.windhover.driver.opcua;

import io.windhover.serving.PrivateFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Period;
import java.util.Arrays;
import java.util.UUID;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;

/** The appliance's identity towards controllers. It is made once, and never replaced. */
record ClientCertificate(KeyPair keys, X509Certificate certificate) {
  static final String URI_PREFIX = "urn:windhover:client";

  private static final String ALIAS = "client";
  private static final int KEY_BITS = 2048;

  /** Longer than a turbine lives: nobody is there to renew it. */
  private static final Period VALIDITY = Period.ofYears(35);

  /** The certificate without its key, for the controller's trust list. */
  static Path publicFile(Path dataFolder) {
    return dataFolder.resolve("controller").resolve("client.der");
  }

  static synchronized ClientCertificate loadOrCreate(Path dataFolder) throws IOException {
    Path published = publicFile(dataFolder);
    Path file = published.resolveSibling("client.p12");
    try {
      if (Files.notExists(file)) {
        PrivateFiles.replace(file, create());
      }
      ClientCertificate own = load(file);
      byte[] encoded = own.certificate.getEncoded();
      if (Files.notExists(published) || !Arrays.equals(Files.readAllBytes(published), encoded)) {
        PrivateFiles.replace(published, encoded);
      }
      return own;
    } catch (IOException | GeneralSecurityException e) {
      throw new IOException(
          file + " cannot be used (" + e + "); restore it, or delete it to get a new one", e);
    }
  }

  String uri() {
    return CertificateUtil.getSanUri(certificate).orElse(URI_PREFIX);
  }

  /** The file's permissions protect the key; a password kept beside it would not. */
  private static ClientCertificate load(Path file) throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    try (InputStream in = Files.newInputStream(file)) {
      store.load(in, new char[0]);
    }
    if (store.getKey(ALIAS, new char[0]) instanceof PrivateKey key
        && store.getCertificate(ALIAS) instanceof X509Certificate certificate) {
      return new ClientCertificate(new KeyPair(certificate.getPublicKey(), key), certificate);
    }
    throw new IOException("it holds no key named " + ALIAS);
  }

  private static byte[] create() throws IOException, GeneralSecurityException {
    KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(KEY_BITS);
    X509Certificate certificate;
    try {
      certificate =
          new SelfSignedCertificateBuilder(keys)
              .setCommonName("Windhover client")
              .setApplicationUri(URI_PREFIX + ":" + UUID.randomUUID())
              .setValidityPeriod(VALIDITY)
              .build();
    } catch (Exception e) {
      throw new GeneralSecurityException(e);
    }
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry(ALIAS, keys.getPrivate(), new char[0], new X509Certificate[] {certificate});
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    store.store(bytes, new char[0]);
    return bytes.toByteArray();
  }
}
