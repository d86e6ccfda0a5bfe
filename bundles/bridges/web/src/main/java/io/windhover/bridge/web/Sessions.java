package io.windhover.bridge.web;

import io.windhover.api.internal.access.Login;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** The logins of browsers, each known by a random cookie. They are kept in memory only. */
final class Sessions {

  static final Duration LIFETIME = Duration.ofHours(12);

  /** Counted for each user, so that nobody can push out another's. */
  static final int MAX_PER_USER = 20;

  private static final int TOKEN_BYTES = 32;

  private record Session(Login login, long begun) {}

  private final SecureRandom random = new SecureRandom();
  private final Map<String, Session> byToken = new LinkedHashMap<>();
  private final LongSupplier nanoTime;

  Sessions(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
  }

  /** Returns the token. */
  synchronized String begin(Login login) {
    byToken.values().removeIf(session -> !lasts(session));
    List<String> own =
        byToken.entrySet().stream()
            .filter(entry -> entry.getValue().login().user().equals(login.user()))
            .map(Map.Entry::getKey)
            .toList();
    if (own.size() >= MAX_PER_USER) {
      byToken.remove(own.get(0));
    }
    byte[] secret = new byte[TOKEN_BYTES];
    random.nextBytes(secret);
    String token = HexFormat.of().formatHex(secret);
    byToken.put(token, new Session(login, nanoTime.getAsLong()));
    return token;
  }

  synchronized Optional<Login> find(String token) {
    return Optional.ofNullable(byToken.get(token)).filter(this::lasts).map(Session::login);
  }

  synchronized void end(String token) {
    byToken.remove(token);
  }

  private boolean lasts(Session session) {
    return session.login().isValid() && nanoTime.getAsLong() - session.begun() < LIFETIME.toNanos();
  }
}
