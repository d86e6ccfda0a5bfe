package io.windhover.access;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A salted PBKDF2 hash. It carries its own cost, so that a later release can raise that. */
record PasswordHash(int iterations, String salt, String hash) {

  /** As OWASP advises for HMAC-SHA-256. */
  static final int ITERATIONS = 600_000;

  private static final Pattern FORM =
      Pattern.compile("pbkdf2-sha256:([1-9]\\d{0,6}):([0-9a-f]{32}):([0-9a-f]{64})");
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final HexFormat HEX = HexFormat.of();

  static PasswordHash of(String password, int iterations) {
    String salt = newSalt();
    return new PasswordHash(iterations, salt, HEX.formatHex(derive(password, salt, iterations)));
  }

  static Optional<PasswordHash> parse(String text) {
    Matcher parts = FORM.matcher(text);
    return parts.matches()
        ? Optional.of(
            new PasswordHash(Integer.parseInt(parts.group(1)), parts.group(2), parts.group(3)))
        : Optional.empty();
  }

  static String newSalt() {
    byte[] salt = new byte[16];
    RANDOM.nextBytes(salt);
    return HEX.formatHex(salt);
  }

  boolean matches(String password) {
    return MessageDigest.isEqual(derive(password, salt, iterations), HEX.parseHex(hash));
  }

  String text() {
    return "pbkdf2-sha256:" + iterations + ":" + salt + ":" + hash;
  }

  private static byte[] derive(String password, String salt, int iterations) {
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
          .generateSecret(
              new PBEKeySpec(password.toCharArray(), HEX.parseHex(salt), iterations, 256))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java lacks PBKDF2", e);
    }
  }
}
