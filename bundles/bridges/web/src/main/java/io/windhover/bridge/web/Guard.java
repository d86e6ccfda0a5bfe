package io.windhover.bridge.web;

import io.windhover.api.appliance.Appliance;
import io.windhover.serving.ListenAddress;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Stands before every route. On loopback it refuses foreign host names, by which a page from
 * elsewhere could make a browser on this computer read from the appliance (DNS rebinding).
 */
@Component(service = Filter.class, property = "osgi.http.whiteboard.filter.pattern=/*")
public final class Guard extends HttpFilter {

  private final boolean onLoopback;

  @Activate
  public Guard(@Reference Appliance appliance) {
    onLoopback = HttpCheck.HTTP.address(appliance.turbine()).isLoopback();
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (onLoopback && !namesLoopback(request.getServerName())) {
      Refusal.send(
          response,
          HttpServletResponse.SC_FORBIDDEN,
          "Windhover listens on loopback only. Address it as 127.0.0.1 or localhost.");
    } else {
      chain.doFilter(request, response);
    }
  }

  private static boolean namesLoopback(String host) {
    return ListenAddress.parse(host).filter(InetAddress::isLoopbackAddress).isPresent();
  }
}
