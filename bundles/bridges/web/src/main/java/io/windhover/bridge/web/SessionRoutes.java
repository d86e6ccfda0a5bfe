package io.windhover.bridge.web;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How a browser logs in and out, and learns what it may do. */
record SessionRoutes(Guard guard, Function<Exchange, String> edition) {

  private static final String PATH = "/api/internal/session";
  private static final int LONGEST = 1000;

  List<Route> routes() {
    return List.of(
        Route.open("GET", PATH, exchange -> send(exchange, guard.identify(exchange.request()))),
        Route.open("POST", PATH, this::begin),
        Route.open("DELETE", PATH, this::end));
  }

  private void begin(Exchange exchange) throws IOException, Refusal {
    Body body = exchange.body();
    Visitor visitor =
        guard.beginSession(exchange, body.text("user", LONGEST), body.text("password", LONGEST));
    send(exchange, Optional.of(visitor));
  }

  private void end(Exchange exchange) {
    guard.endSession(exchange);
    exchange.sendNothing();
  }

  private void send(Exchange exchange, Optional<Visitor> visitor) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("user", visitor.filter(Visitor::loggedIn).map(Visitor::user).orElse(null));
    json.addProperty("role", visitor.map(each -> each.role().name()).orElse(null));
    json.addProperty("demo", guard.isDemo(exchange.request()));
    json.addProperty("edition", edition.apply(exchange));
    exchange.send(json);
  }
}
