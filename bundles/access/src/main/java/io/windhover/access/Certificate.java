package io.windhover.access;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.HexFormat;

/** An application's certificate, known by its thumbprint. */
public record Certificate(X509Certificate x509) {

  static final int MAX_BYTES = 16_384;

  /** Reads DER or PEM. */
  public static Certificate read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      InputStream start = new ByteArrayInputStream(in.readNBytes(MAX_BYTES));
      return new Certificate(
          (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(start));
    } catch (CertificateException e) {
      throw new IOException(file + ": not a certificate in DER or PEM form", e);
    }
  }

  /** The SHA-1 hash, which OPC UA clients show. It names a certificate, and proves nothing. */
  public String thumbprint() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(bytes()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java lacks SHA-1", e);
    }
  }

  /** Whatever its maker wrote there. */
  public String subject() {
    return x509.getSubjectX500Principal().getName();
  }

  public Instant expiry() {
    return x509.getNotAfter().toInstant();
  }

  byte[] bytes() {
    try {
      return x509.getEncoded();
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException("a certificate that was decoded has an encoding", e);
    }
  }
}
