package io.windhover.bridge.web;

import com.google.gson.JsonObject;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.appliance.Listing;
import io.windhover.api.internal.access.Audit;
import io.windhover.bridge.web.page.Forms;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** The appliance itself: how its parts fare, the tables that bundles offer, and learning anew. */
record SystemRoutes(Appliance appliance, Services services, Audit audit) {

  private static final int MAX_ROWS = 20_000;

  List<Route> routes() {
    return List.of(
        Route.read(
            "/api/parts",
            exchange -> exchange.send(Forms.list(appliance.health(), SystemRoutes::part))),
        Route.read("/api/internal/listings", this::listings),
        Route.read("/api/internal/listings/(.+)", this::listing),
        Route.operate("/api/measurements/([^/]{1,100})/relearn", this::relearn));
  }

  private static JsonObject part(Appliance.Health health) {
    JsonObject json = new JsonObject();
    json.addProperty("name", health.part());
    json.addProperty("status", health.status().name());
    json.addProperty("reason", health.reason());
    return json;
  }

  private void listings(Exchange exchange) throws IOException {
    List<Listing> sorted =
        services.listings.stream().sorted(Comparator.comparing(Listing::title)).toList();
    exchange.send(Forms.list(sorted, SystemRoutes::heading));
  }

  private static JsonObject heading(Listing listing) {
    JsonObject json = new JsonObject();
    json.addProperty("name", listing.name());
    json.addProperty("title", listing.title());
    return json;
  }

  private void listing(Exchange exchange) throws IOException, Refusal {
    Listing listing =
        services.listings.stream()
            .filter(each -> each.name().equals(exchange.subject()))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("No such listing. See /api/internal/listings."));
    int limit = (int) exchange.count("limit", 1000, MAX_ROWS);
    JsonObject json = heading(listing);
    json.add("columns", Forms.texts(listing.columns()));
    json.add("rows", Forms.list(listing.rows(limit), Forms::texts));
    exchange.send(json);
  }

  private void relearn(Exchange exchange) throws IOException, Refusal {
    String user = exchange.visitor().user();
    String action = "Relearn " + exchange.subject();
    if (!Refusal.require(services.learning).restart(exchange.subject())) {
      audit.record(user, action + ": no such measurement", Audit.Outcome.REFUSED);
      throw Refusal.notFound("No such measurement in turbine.yaml.");
    }
    audit.record(user, action, Audit.Outcome.DONE);
    exchange.sendNothing();
  }
}
