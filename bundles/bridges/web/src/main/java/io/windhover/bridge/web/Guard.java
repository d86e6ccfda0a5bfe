package io.windhover.bridge.web;

import io.windhover.api.access.LoginException;
import io.windhover.api.access.Users;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.Anonymous;
import io.windhover.serving.ListenAddress;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Decides who may read. Each route asks it, and so cannot run without it; a filter would leave the
 * routes open whenever it was away.
 */
@Component(service = Guard.class)
public final class Guard {

  private static final int TOO_MANY_REQUESTS = 429;
  private static final String BASIC = "Basic ";

  private final Appliance appliance;
  private final Users users;

  @Activate
  public Guard(@Reference Appliance appliance, @Reference Users users) {
    this.appliance = appliance;
    this.users = users;
  }

  void admit(HttpServletRequest request) throws Refusal {
    Turbine turbine = appliance.turbine();
    // Where the request arrived counts too: the server may not have moved to a new address yet.
    ListenAddress address = HttpCheck.HTTP.address(turbine);
    if (address.isLoopback() && isLoopback(request.getLocalAddr())) {
      // By a foreign name, a page from elsewhere could read through a local browser (DNS
      // rebinding).
      if (!isLoopback(request.getServerName())) {
        throw new Refusal(
            HttpServletResponse.SC_FORBIDDEN,
            "Windhover listens on loopback only. Address it as 127.0.0.1 or localhost.");
      }
      if (Anonymous.mayRead(turbine, address)) {
        return;
      }
    }
    logIn(request);
  }

  private void logIn(HttpServletRequest request) throws Refusal {
    String credentials = credentials(Objects.toString(request.getHeader("Authorization"), ""));
    int colon = credentials.indexOf(':');
    if (colon < 0) {
      throw unauthorized("Log in as a user. To make one: windhover user add NAME --data DIR");
    }
    // An IPv6 address may come with its interface after a percent sign.
    InetAddress client =
        ListenAddress.parse(request.getRemoteAddr().replaceAll("%[^]]*", "")).orElseThrow();
    try {
      users.logIn(
          credentials.substring(0, colon),
          credentials.substring(colon + 1),
          client,
          HttpCheck.HTTP.name());
    } catch (LoginException e) {
      String message = Objects.toString(e.getMessage());
      throw e.pause().isZero()
          ? unauthorized(message)
          : new Refusal(
              TOO_MANY_REQUESTS,
              message,
              Map.of("Retry-After", Long.toString(e.pause().toSeconds() + 1)));
    }
  }

  private static String credentials(String header) {
    try {
      return header.regionMatches(true, 0, BASIC, 0, BASIC.length())
          ? new String(
              Base64.getDecoder().decode(header.substring(BASIC.length()).strip()),
              StandardCharsets.UTF_8)
          : "";
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  private static Refusal unauthorized(String message) {
    return new Refusal(
        HttpServletResponse.SC_UNAUTHORIZED,
        message,
        Map.of("WWW-Authenticate", "Basic realm=\"Windhover\", charset=\"UTF-8\""));
  }

  private static boolean isLoopback(String host) {
    return ListenAddress.parse(host).filter(InetAddress::isLoopbackAddress).isPresent();
  }
}
