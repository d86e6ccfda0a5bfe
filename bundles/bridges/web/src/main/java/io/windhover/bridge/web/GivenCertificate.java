package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.windhover.api.settings.Settings;
import io.windhover.api.settings.SettingsException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A certificate with its chain and key, from the PEM files that a site's authority issues. */
record GivenCertificate(List<X509Certificate> chain, PrivateKey key) {

  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern PKCS8 =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");

  /** Throws a {@link SettingsException} that names the key at fault. */
  static GivenCertificate read(Settings certificate, Settings key) {
    List<X509Certificate> chain = chain(certificate);
    PublicKey shown = chain.get(0).getPublicKey();
    Matcher pem = PKCS8.matcher(new String(content(key), UTF_8));
    if (!pem.find()) {
      throw key.error(
          "must be a PEM file with BEGIN PRIVATE KEY, without a password; openssl pkey converts"
              + " other forms");
    }
    try {
      PrivateKey own =
          KeyFactory.getInstance(shown.getAlgorithm())
              .generatePrivate(
                  new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(pem.group(1))));
      if (belongTogether(own, shown)) {
        return new GivenCertificate(chain, own);
      }
      throw key.error("is not the key of the first certificate in http.certificate");
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw key.error("is not the RSA or EC key of the first certificate in http.certificate");
    }
  }

  String describe() {
    return "the certificate "
        + chain.get(0).getSerialNumber().toString(16)
        + " is valid until "
        + chain.get(0).getNotAfter().toInstant();
  }

  byte[] toKeyStore() throws IOException {
    try {
      char[] password = Tls.PASSWORD.toCharArray();
      KeyStore store = KeyStore.getInstance(Tls.STORE_TYPE);
      store.load(null, password);
      store.setKeyEntry(Tls.ALIAS, key, password, chain.toArray(X509Certificate[]::new));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      store.store(bytes, password);
      return bytes.toByteArray();
    } catch (GeneralSecurityException e) {
      throw new IOException("http.certificate cannot be used: " + e.getMessage(), e);
    }
  }

  private static List<X509Certificate> chain(Settings file) {
    try {
      Collection<? extends Certificate> all =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(content(file)));
      if (all.isEmpty()) {
        throw file.error("is empty; give a PEM file with BEGIN CERTIFICATE");
      }
      return all.stream().map(X509Certificate.class::cast).toList();
    } catch (GeneralSecurityException e) {
      throw file.error("must be a PEM file with BEGIN CERTIFICATE, and nothing but certificates");
    }
  }

  private static boolean belongTogether(PrivateKey own, PublicKey shown)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            own.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
    signature.initSign(own);
    byte[] signed = signature.sign();
    signature.initVerify(shown);
    return signature.verify(signed);
  }

  private static byte[] content(Settings file) {
    try (InputStream in = Files.newInputStream(file.path())) {
      return in.readNBytes(MAX_BYTES);
    } catch (IOException e) {
      throw file.error("cannot read " + file.path() + "; is it there, and may this user read it?");
    }
  }
}
