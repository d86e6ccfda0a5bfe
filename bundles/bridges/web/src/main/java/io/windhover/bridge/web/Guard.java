package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.internal.SimulatedFaults;
import io.windhover.api.internal.access.Login;
import io.windhover.api.internal.access.LoginException;
import io.windhover.api.internal.access.Users;
import io.windhover.api.settings.Settings;
import io.windhover.serving.Anonymous;
import io.windhover.serving.ListenAddress;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds out who asks: by a password, by the cookie of a session, or by being on this computer. */
final class Guard {

  private static final int TOO_MANY_REQUESTS = 429;
  private static final String BASIC = "Basic ";
  private static final List<String> LIVE_SOURCES = List.of("stream", "opcua");

  private final Appliance appliance;
  private final Users users;
  private final Services services;
  private final Sessions sessions = new Sessions(System::nanoTime);

  Guard(Appliance appliance, Users users, Services services) {
    this.appliance = appliance;
    this.users = users;
    this.services = services;
  }

  /**
   * By a foreign name, a page from elsewhere could read through a local browser (DNS rebinding).
   */
  void checkHost(HttpServletRequest request) throws Refusal {
    if (isLocal(request) && !isLoopback(request.getServerName())) {
      throw Refusal.forbidden(
          "Windhover listens on loopback only. Address it as 127.0.0.1 or localhost.");
    }
  }

  /** Empty for someone who must log in first. */
  Optional<Visitor> identify(HttpServletRequest request) throws Refusal {
    String credentials = credentials(Objects.toString(request.getHeader("Authorization"), ""));
    int colon = credentials.indexOf(':');
    if (colon >= 0) {
      return Optional.of(
          Visitor.of(
              logIn(request, credentials.substring(0, colon), credentials.substring(colon + 1))));
    }
    Optional<Visitor> known = token(request).flatMap(sessions::find).map(Visitor::of);
    if (known.isPresent() || !isOpen(request)) {
      return known;
    }
    return Optional.of(isDemo(request) ? Visitor.DEMO : Visitor.ANONYMOUS);
  }

  /** Whether the turbine is simulated, and open to this computer alone without a login. */
  boolean isDemo(HttpServletRequest request) {
    SimulatedFaults faults = services.faults;
    return isOpen(request) && faults != null && !faults.faults().isEmpty() && !isWired();
  }

  /** A real turbine is no demo, even if the simulator's section was left in its file. */
  private boolean isWired() {
    return appliance.turbine().measurements().stream()
        .flatMap(measurement -> LIVE_SOURCES.stream().map(measurement.settings()::get))
        .anyMatch(Settings::isPresent);
  }

  Visitor beginSession(Exchange exchange, String user, String password) throws Refusal {
    Login login = logIn(exchange.request(), user, password);
    token(exchange.request()).ifPresent(sessions::end);
    setCookie(exchange, sessions.begin(login), Sessions.LIFETIME);
    return Visitor.of(login);
  }

  void endSession(Exchange exchange) {
    token(exchange.request()).ifPresent(sessions::end);
    setCookie(exchange, "", Duration.ZERO);
  }

  /** A challenge would make a browser open its own dialog over the page's form. */
  static Refusal unauthorized(HttpServletRequest request, String message) {
    String scheme = request.getHeader("X-Requested-With") == null ? "Basic" : "Cookie";
    return new Refusal(
        HttpServletResponse.SC_UNAUTHORIZED,
        message,
        Map.of("WWW-Authenticate", scheme + " realm=\"Windhover\", charset=\"UTF-8\""));
  }

  private boolean isOpen(HttpServletRequest request) {
    return isLocal(request) && Anonymous.isWanted(appliance.turbine());
  }

  /** Where the request arrived counts too: the server may not have moved to a new address yet. */
  private boolean isLocal(HttpServletRequest request) {
    return HttpCheck.HTTP.address(appliance.turbine()).isLoopback()
        && isLoopback(request.getLocalAddr());
  }

  private Login logIn(HttpServletRequest request, String user, String password) throws Refusal {
    // An IPv6 address may come with its interface after a percent sign.
    InetAddress client =
        ListenAddress.parse(request.getRemoteAddr().replaceAll("%[^]]*", "")).orElseThrow();
    try {
      return users.logIn(user, password, client, HttpCheck.HTTP.name());
    } catch (LoginException e) {
      String message = Objects.toString(e.getMessage());
      throw e.pause().isZero()
          ? unauthorized(request, message)
          : new Refusal(
              TOO_MANY_REQUESTS,
              message,
              Map.of("Retry-After", Long.toString(e.pause().toSeconds() + 1)));
    }
  }

  private static void setCookie(Exchange exchange, String token, Duration lifetime) {
    HttpServletRequest request = exchange.request();
    exchange
        .response()
        .setHeader(
            "Set-Cookie",
            (cookieName(request) + "=" + token + "; Max-Age=" + lifetime.toSeconds())
                + "; Path=/; HttpOnly; SameSite=Strict"
                + (request.isSecure() ? "; Secure" : ""));
  }

  private static Optional<String> token(HttpServletRequest request) {
    return Stream.ofNullable(request.getCookies())
        .flatMap(Arrays::stream)
        .filter(cookie -> cookie.getName().equals(cookieName(request)))
        .map(Cookie::getValue)
        .findFirst();
  }

  /** Browsers share cookies among ports, and tunnels to several turbines differ in nothing else. */
  private static String cookieName(HttpServletRequest request) {
    return "windhover-" + request.getScheme() + "-" + request.getServerPort();
  }

  private static String credentials(String header) {
    try {
      return header.regionMatches(true, 0, BASIC, 0, BASIC.length())
          ? new String(Base64.getDecoder().decode(header.substring(BASIC.length()).strip()), UTF_8)
          : "";
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  private static boolean isLoopback(String host) {
    return ListenAddress.parse(host).filter(InetAddress::isLoopbackAddress).isPresent();
  }
}
