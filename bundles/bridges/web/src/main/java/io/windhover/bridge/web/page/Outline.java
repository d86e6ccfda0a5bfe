package io.windhover.bridge.web.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;

/**
 * As much of {@code turbine.yaml} as a drawing needs, and nothing that could be secret. The
 * monitors have validated these keys; their library would bring its linear algebra along.
 */
public final class Outline {

  private Outline() {}

  public static JsonObject of(Turbine turbine) {
    Settings structure = turbine.settings().get("structure");
    Settings drivetrain = turbine.settings().get("drivetrain");
    JsonObject json = new JsonObject();
    json.addProperty("name", turbine.name());
    json.add("measurements", Forms.list(turbine.measurements(), Outline::measurement));
    json.add("segments", segments(structure.get("segments").list()));
    json.add("stages", Forms.list(drivetrain.get("stages").list(), Outline::stage));
    json.add("bearings", Forms.list(drivetrain.get("bearings").list(), Outline::bearing));
    return json;
  }

  private static JsonObject measurement(Measurement measurement) {
    JsonObject json = new JsonObject();
    json.addProperty("name", measurement.name());
    json.addProperty("kind", measurement.kind().name());
    json.add("channels", Forms.list(measurement.channels(), Outline::channel));
    return json;
  }

  private static JsonObject channel(Channel channel) {
    JsonObject json = new JsonObject();
    json.addProperty("name", channel.name());
    json.add("height", Forms.single(channel.height().orElse(Double.NaN)));
    return json;
  }

  private static JsonArray segments(List<Settings> items) {
    JsonArray segments = new JsonArray();
    for (Settings item : items) {
      JsonObject json = new JsonObject();
      json.addProperty("name", item.get("name").or("S" + (segments.size() + 1)).text());
      json.addProperty("length", item.get("length").number());
      List<Settings> ends = item.get("diameter").list();
      List<Double> diameter = List.of(ends.get(0).number(), ends.get(ends.size() - 1).number());
      json.add("diameter", Forms.list(diameter, Forms::single));
      segments.add(json);
    }
    return segments;
  }

  private static JsonObject stage(Settings item) {
    JsonObject json = texts(item, "name", "output");
    json.addProperty("planetary", item.get("planetary").isPresent());
    return json;
  }

  private static JsonObject bearing(Settings item) {
    return texts(item, "name", "shaft", "planetOf");
  }

  private static JsonObject texts(Settings item, String... keys) {
    JsonObject json = new JsonObject();
    for (String key : keys) {
      json.addProperty(key, item.get(key).optional(Settings::text).orElse(null));
    }
    return json;
  }
}
