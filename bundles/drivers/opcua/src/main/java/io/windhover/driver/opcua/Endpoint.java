package io.windhover.driver.opcua;

import io.windhover.api.settings.Settings;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A controller's server and how to get in. Sections with equal endpoints share one session.
 *
 * @param trusted SHA-256 fingerprints of certificates, in lower-case hexadecimal
 */
record Endpoint(String url, Security security, Set<String> trusted, Optional<Login> login) {
  private static final Pattern URL =
      Pattern.compile("(opc\\.tcp://(?:[\\w.-]+|\\[[0-9a-fA-F:.]+]))(?::(\\d{1,5}))?(/\\S*)?");
  private static final int DEFAULT_PORT = 4840;

  /** A security policy. All but {@code NONE} sign and encrypt. */
  enum Security {
    BASIC256_SHA256("Basic256Sha256"),
    AES128_SHA256_RSA_OAEP("Aes128_Sha256_RsaOaep"),
    NONE("None");

    private final String policy;

    Security(String policy) {
      this.policy = policy;
    }

    /** The last part of the policy's URI. */
    String policy() {
      return policy;
    }
  }

  /** A user. The file is absolute, or within the data folder. */
  record Login(String user, Path passwordFile) {}

  static Endpoint read(Settings section) {
    String url = url(section.get("endpoint"));
    Security security = section.get("security").or(Security.BASIC256_SHA256).choice(Security.class);
    Settings user = section.get("user");
    Settings passwordFile = section.get("passwordFile");
    Settings trust = section.get("trust");
    Optional<Login> login =
        user.isPresent() || passwordFile.isPresent()
            ? Optional.of(new Login(user.text(), passwordFile.path()))
            : Optional.empty();
    if (security == Security.NONE && login.isPresent()) {
      throw user.error("needs a security other than none, which would expose the password");
    }
    if (security == Security.NONE && trust.isPresent()) {
      throw trust.error("has no effect with security none; remove one of them");
    }
    Set<String> trusted =
        trust.list().stream().map(Endpoint::fingerprint).collect(Collectors.toUnmodifiableSet());
    return new Endpoint(url, security, trusted, login);
  }

  private static String url(Settings value) {
    Matcher url = URL.matcher(value.text());
    if (url.matches()) {
      int port = url.group(2) == null ? DEFAULT_PORT : Integer.parseInt(url.group(2));
      if (port >= 1 && port <= 65_535) {
        return url.group(1) + ":" + port + (url.group(3) == null ? "" : url.group(3));
      }
    }
    throw value.error("must be an address such as opc.tcp://192.168.1.10:4840");
  }

  private static String fingerprint(Settings value) {
    String digits = value.text().replaceAll("[: ]", "").toLowerCase(Locale.ROOT);
    if (!digits.matches("[0-9a-f]{64}")) {
      throw value.error(
          "must be a SHA-256 fingerprint of 64 hexadecimal digits; leave it out, and"
              + " windhover status shows the controller's");
    }
    return digits;
  }
}
