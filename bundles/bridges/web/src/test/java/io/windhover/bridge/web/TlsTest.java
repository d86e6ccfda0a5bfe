package io.windhover.bridge.web;

import static io.windhover.bridge.web.Rig.CLOSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.ListenAddress;
import io.windhover.settings.TurbineFile;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {

  private static final ListenAddress ADDRESS =
      new ListenAddress(InetAddress.getLoopbackAddress(), 8443);

  @TempDir Path folder;

  private Turbine turbine(String http) throws IOException {
    return TurbineFile.read(
        Files.writeString(folder.resolve("turbine.yaml"), CLOSED + "http: " + http));
  }

  @Test
  void checkSaysWhetherPasswordsAreSafe() throws IOException {
    assertThat(HttpCheck.describe(turbine("{host: 0.0.0.0}")))
        .startsWith("http://")
        .contains("set http.tls");
    assertThat(HttpCheck.describe(turbine("{host: 0.0.0.0, tls: true}")))
        .isEqualTo("https://0.0.0.0:8080 (open to the network, with login)");
  }

  @Test
  void makesACertificateOnceAndTakesAGivenOne() throws Exception {
    Tls own = new Tls(turbine("{tls: true}"));
    Path store = own.keyStore(folder, ADDRESS);
    String fingerprint = Tls.fingerprint(store);
    assertThat(Tls.fingerprint(own.keyStore(folder, ADDRESS))).isEqualTo(fingerprint);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(store)))
        .isEqualTo("rw-------");

    KeyStore made = KeyStore.getInstance(store.toFile(), Tls.PASSWORD.toCharArray());
    pem("site.crt", "CERTIFICATE", made.getCertificate(Tls.ALIAS).getEncoded());
    pem("site.key", "PRIVATE KEY", made.getKey(Tls.ALIAS, Tls.PASSWORD.toCharArray()).getEncoded());
    Turbine given = turbine("{certificate: site.crt, key: site.key}");
    assertThat(HttpCheck.describe(given)).startsWith("https://").contains("valid until 20");
    Path copy = new Tls(given).keyStore(folder, ADDRESS);
    assertThat(copy).isNotEqualTo(store);
    assertThat(Tls.fingerprint(copy)).isEqualTo(fingerprint);
    assertThat(own.keyStore(folder, ADDRESS)).isEqualTo(store);
    assertThat(copy).as("the site's key, once it is not used").doesNotExist();

    KeyPairGenerator keys = KeyPairGenerator.getInstance("EC");
    keys.initialize(256);
    pem("other.key", "PRIVATE KEY", keys.generateKeyPair().getPrivate().getEncoded());
    assertRefused("{certificate: site.crt, key: other.key}", "is not the key of");
    assertRefused("{certificate: site.crt, key: site.crt}", "BEGIN PRIVATE KEY");
    assertRefused("{certificate: site.key, key: site.key}", "BEGIN CERTIFICATE");
    assertRefused("{certificate: absent, key: site.key}", "cannot read");
    assertRefused("{certificate: site.crt}", "http.key");

    Files.write(store, new byte[9]);
    assertThatThrownBy(() -> Tls.fingerprint(store)).hasMessageContaining("own.p12 is damaged");
  }

  private void assertRefused(String http, String cause) {
    assertThatThrownBy(() -> new HttpCheck().check(turbine(http)))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(cause);
  }

  private void pem(String file, String kind, byte[] content) throws IOException {
    String text = Base64.getMimeEncoder().encodeToString(content);
    Files.writeString(
        folder.resolve(file), "-----BEGIN %s-----\n%s\n-----END %1$s-----\n".formatted(kind, text));
  }
}
