package io.windhover.bridge.web;

import com.google.gson.JsonObject;
import io.windhover.api.internal.SimulatedFaults;
import io.windhover.api.tag.Tag;
import io.windhover.bridge.web.page.Forms;
import java.io.IOException;
import java.util.List;

/** The faults of the demo's turbine. Outside the demo there are none. */
record DemoRoutes(Guard guard, Services services) {

  private static final String PATH = "/api/internal/faults";

  List<Route> routes() {
    return List.of(Route.read(PATH, this::list), Route.operate(PATH, this::set));
  }

  private void list(Exchange exchange) throws IOException, Refusal {
    SimulatedFaults simulator = simulator(exchange);
    JsonObject json = new JsonObject();
    json.add("faults", Forms.list(simulator.faults(), DemoRoutes::fault));
    json.add("truth", Forms.texts(simulator.truth()));
    exchange.send(json);
  }

  private void set(Exchange exchange) throws IOException, Refusal {
    SimulatedFaults simulator = simulator(exchange);
    Body body = exchange.body();
    if (!simulator.set(body.text("name", Tag.MAX_NAME), body.flag("injected"))) {
      throw Refusal.notFound("No such fault. See " + PATH + ".");
    }
    exchange.sendNothing();
  }

  private SimulatedFaults simulator(Exchange exchange) throws Refusal {
    if (!guard.isDemo(exchange.request())) {
      throw Refusal.notFound("Faults can be injected in the demo only.");
    }
    return Refusal.require(services.faults);
  }

  private static JsonObject fault(SimulatedFaults.Fault fault) {
    JsonObject json = new JsonObject();
    json.addProperty("name", fault.name());
    json.addProperty("group", fault.group());
    json.addProperty("title", fault.title());
    json.addProperty("injected", fault.injected());
    return json;
  }
}
