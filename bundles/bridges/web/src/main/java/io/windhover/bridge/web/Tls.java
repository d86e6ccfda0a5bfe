package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.ListenAddress;
import io.windhover.serving.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    if (given.isPresent()) {
      Path copy = folder.resolve("given.p12");
      PrivateFiles.replace(copy, given.get().toKeyStore());
      return copy;
    }
    Path own = folder.resolve("own.p12");
    if (Files.notExists(own)) {
      PrivateFiles.replace(own, issue(folder.resolve("draft.p12"), address));
    }
    return own;
  }

  /** The SHA-256 fingerprint of its certificate, as a browser shows it. */
  static String fingerprint(Path keyStore) throws IOException {
    try {
      KeyStore store = KeyStore.getInstance(keyStore.toFile(), PASSWORD.toCharArray());
      byte[] certificate = store.getCertificate(ALIAS).getEncoded();
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(certificate));
    } catch (GeneralSecurityException | IOException e) {
      throw new IOException(keyStore + " is damaged; restore it, or delete it to get a new one", e);
    }
  }

  private boolean isGiven() {
    return Stream.of(section.get("certificate"), section.get("key")).anyMatch(Settings::isPresent);
  }

  /**
   * Java has no public class that signs a certificate, but every runtime has this tool. The dates
   * are fixed, since the clock may be wrong at the first start, and nobody is there to renew it.
   */
  private static byte[] issue(Path draft, ListenAddress address)
      throws IOException, InterruptedException {
    Set<String> names = new LinkedHashSet<>(List.of("dns:localhost", "ip:127.0.0.1"));
    if (!address.host().isAnyLocalAddress()) {
      names.add("ip:" + address.host().getHostAddress());
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-J-XX:-UsePerfData", "-genkeypair", "-keyalg", "EC"));
    command.addAll(List.of("-groupname", "secp256r1", "-dname", "CN=Windhover"));
    command.addAll(List.of("-startdate", "2020/01/01", "-validity", "21915"));
    command.addAll(List.of("-ext", "san=" + String.join(",", names), "-ext", "eku=serverAuth"));
    command.addAll(List.of("-alias", ALIAS, "-storetype", STORE_TYPE, "-storepass", PASSWORD));
    command.addAll(List.of("-keystore", draft.toString()));
    Files.deleteIfExists(draft);
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (InputStream said = keytool.getInputStream()) {
      keytool.getOutputStream().close();
      String output = new String(said.readAllBytes(), UTF_8).strip();
      if (keytool.waitFor() != 0) {
        throw new IOException("keytool made no certificate: " + output);
      }
      return Files.readAllBytes(draft);
    } finally {
      keytool.destroy();
      Files.deleteIfExists(draft);
    }
  }
}
