package io.windhover.bridge.web;

import io.windhover.api.plot.Plot;
import io.windhover.bridge.web.page.Forms;
import io.windhover.bridge.web.page.PlotForms;
import java.io.IOException;
import java.util.List;

/** The latest plot of each name. */
record PlotRoutes(Services services) {

  List<Route> routes() {
    return List.of(Route.read("/api/plots", this::list), Route.read("/api/plots/(.+)", this::one));
  }

  private void list(Exchange exchange) throws IOException, Refusal {
    exchange.send(Forms.list(Refusal.require(services.plots).summaries(), PlotForms::summary));
  }

  private void one(Exchange exchange) throws IOException, Refusal {
    Plot plot =
        Refusal.require(services.plots)
            .plot(exchange.subject())
            .orElseThrow(() -> Refusal.notFound("No such plot. See /api/plots."));
    exchange.send(PlotForms.plot(plot));
  }
}
