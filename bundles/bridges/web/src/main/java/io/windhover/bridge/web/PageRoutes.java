package io.windhover.bridge.web;

import io.windhover.api.appliance.Appliance;
import io.windhover.bridge.web.page.Outline;
import io.windhover.bridge.web.page.PageFiles;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The page's files, which tell nothing and so need no login, and the turbine that it draws. */
final class PageRoutes {

  private final Appliance appliance;
  private final Guard guard;
  private final PageFiles files = new PageFiles();

  PageRoutes(Appliance appliance, Guard guard) {
    this.guard = guard;
    this.appliance = appliance;
  }

  List<Route> routes() {
    return List.of(
        Route.open("GET", "/", exchange -> exchange.send("text/html", files.index())),
        Route.open("GET", "/" + Pattern.quote(files.folder()) + "(.+)", this::file),
        Route.read(
            "/api/internal/turbine", exchange -> exchange.send(Outline.of(appliance.turbine()))));
  }

  /** Changes when an open page should load itself anew. The simulator starts after this server. */
  String edition(Exchange exchange) {
    String turbine = Outline.of(appliance.turbine()).toString();
    return files.version()
        + Integer.toHexString(Objects.hash(turbine, guard.isDemo(exchange.request())));
  }

  private void file(Exchange exchange) throws IOException, Refusal {
    PageFiles.Asset asset =
        files.find(exchange.subject()).orElseThrow(() -> Refusal.notFound("No such file."));
    exchange.response().setHeader("Cache-Control", "max-age=31536000, immutable");
    exchange.send(asset.type(), asset.content());
  }
}
