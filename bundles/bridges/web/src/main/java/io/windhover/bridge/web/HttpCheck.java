package io.windhover.bridge.web;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.serving.Anonymous;
import io.windhover.serving.ListenAddress;
import io.windhover.serving.Protocol;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Validates the section {@code http}. The command line runs this without Jetty. */
@Component
public final class HttpCheck implements TurbineCheck {

  static final Protocol HTTP = new Protocol("HTTP", "http", "http", 8080);

  @Override
  public List<String> check(Turbine turbine) {
    return List.of(HTTP.name() + ": " + describe(turbine));
  }

  static String describe(Turbine turbine) {
    ListenAddress address = HTTP.address(turbine);
    String url = address.url(HTTP.scheme());
    if (Anonymous.mayRead(turbine, address)) {
      return url + " (reading needs no login)";
    }
    return url
        + (address.isLoopback()
            ? " (with login)"
            : " (open to the network, with login, but passwords travel unencrypted)");
  }
}
