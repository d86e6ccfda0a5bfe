package io.windhover.bridge.web;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.serving.Protocol;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Validates the section {@code http}. The command line runs this without Jetty. */
@Component
public final class HttpCheck implements TurbineCheck {

  static final Protocol HTTP = new Protocol("HTTP", "http", "http", 8080);

  @Override
  public List<String> check(Turbine turbine) {
    return List.of(HTTP.check(turbine));
  }
}
