package io.windhover.bridge.web;

import com.google.gson.JsonObject;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Tags;
import io.windhover.bridge.web.page.Forms;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** Every tag as it stands, and what has changed since a client last asked. */
final class TagRoutes {

  private final Tags tags;
  private final Services services;
  private final Function<Exchange, String> edition;
  private final Changes changes = new Changes();

  TagRoutes(Tags tags, Services services, Function<Exchange, String> edition) {
    this.tags = tags;
    this.services = services;
    this.edition = edition;
  }

  List<Route> routes() {
    return List.of(
        Route.read(
            "/api/tags", exchange -> exchange.send(Forms.byTag(tags.readings(), Forms::reading))),
        Route.read("/api/internal/changes", this::changes));
  }

  private void changes(Exchange exchange) throws IOException, Refusal {
    Changes.News news = look(exchange.parameter("since").orElse(""));
    JsonObject json = new JsonObject();
    json.addProperty("cursor", news.cursor());
    json.addProperty("complete", news.complete());
    json.addProperty("time", Instant.now().toString());
    json.addProperty("edition", edition.apply(exchange));
    json.add("tags", Forms.byTag(news.readings(), Forms::describedReading));
    news.alarms().ifPresent(open -> json.add("alarms", Forms.list(open, Forms::alarm)));
    exchange.send(json);
  }

  /** One at a time, or an older look could be noted after a newer one. */
  private synchronized Changes.News look(String cursor) {
    changes.noteTags(tags.readings());
    Alarms alarms = services.alarms;
    if (alarms != null) {
      changes.noteAlarms(alarms.open());
    }
    return changes.since(cursor);
  }
}
