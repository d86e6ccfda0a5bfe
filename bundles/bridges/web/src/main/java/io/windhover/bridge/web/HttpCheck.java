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

  /** It names the site's certificate, so that the server is opened anew for a renewed one. */
  static String describe(Turbine turbine) {
    ListenAddress address = HTTP.address(turbine);
    Tls tls = new Tls(turbine);
    String access = "with login";
    if (Anonymous.mayRead(turbine, address)) {
      access = "reading needs no login";
    } else if (!address.isLoopback()) {
      access =
          "open to the network, with login"
              + (tls.isOn() ? "" : ", but passwords travel unencrypted; set http.tls to true");
    }
    String certificate = tls.given().map(given -> "; " + given.describe()).orElse("");
    return address.url(tls.isOn() ? "https" : "http") + " (" + access + certificate + ")";
  }
}
