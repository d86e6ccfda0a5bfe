package io.windhover.upgrade;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The certificates whose packages are accepted. Each is trusted for itself and whatever its dates,
 * since the appliance has no network to ask and its clock may be wrong.
 */
record Signers(Path folder, Set<Certificate> trusted) {

  private static final int MAX_BYTES = 1 << 20;

  static Signers in(Path configFolder) throws IOException {
    Path folder = configFolder.resolve("signers");
    Set<Certificate> trusted = new HashSet<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder, "*.{pem,crt,cer,der,PEM,CRT,CER,DER}")) {
        for (Path file : files) {
          trusted.addAll(read(file));
        }
      }
    }
    return new Signers(folder, trusted);
  }

  /** The name of the first of them that is trusted. */
  Optional<String> firstTrusted(CodeSigner[] signers) {
    return Arrays.stream(signers)
        .filter(signer -> trusted.contains(certificateOf(signer)))
        .findFirst()
        .map(Signers::nameOf);
  }

  static String nameOf(CodeSigner signer) {
    return ((X509Certificate) certificateOf(signer)).getSubjectX500Principal().getName();
  }

  private static Certificate certificateOf(CodeSigner signer) {
    return signer.getSignerCertPath().getCertificates().get(0);
  }

  private static Collection<? extends Certificate> read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return CertificateFactory.getInstance("X.509")
          .generateCertificates(new ByteArrayInputStream(in.readNBytes(MAX_BYTES)));
    } catch (CertificateException e) {
      throw new IOException(
          file + " is no certificate; export one with keytool -exportcert -rfc", e);
    }
  }
}
