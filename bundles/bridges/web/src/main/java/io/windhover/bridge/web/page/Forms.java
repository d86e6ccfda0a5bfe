package io.windhover.bridge.web.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Readings, trends and alarms as JSON. */
public final class Forms {

  private Forms() {}

  public static <T> JsonArray list(Collection<T> items, Function<T, JsonElement> form) {
    JsonArray json = new JsonArray();
    items.forEach(item -> json.add(form.apply(item)));
    return json;
  }

  public static JsonArray texts(List<String> texts) {
    return list(texts, JsonPrimitive::new);
  }

  public static JsonObject byTag(List<Reading> readings, Function<Reading, JsonObject> form) {
    JsonObject json = new JsonObject();
    readings.forEach(reading -> json.add(reading.tag().name(), form.apply(reading)));
    return json;
  }

  public static JsonObject reading(Reading reading) {
    JsonObject json = new JsonObject();
    if (reading.value() instanceof Number number) {
      json.addProperty("value", number);
    } else if (reading.value() instanceof Boolean flag) {
      json.addProperty("value", flag);
    } else {
      json.addProperty("value", Objects.toString(reading.value(), null));
    }
    json.addProperty("unit", reading.tag().unit());
    json.addProperty("time", Objects.toString(reading.time(), null));
    json.addProperty("quality", reading.quality().name());
    return json;
  }

  public static JsonObject describedReading(Reading reading) {
    JsonObject json = reading(reading);
    json.addProperty("type", reading.tag().type().name());
    json.addProperty("description", reading.tag().description());
    return json;
  }

  /** Column by column, which is half as long as span by span. */
  public static JsonObject trend(List<History.Span> spans) {
    JsonObject json = new JsonObject();
    json.add("start", list(spans, span -> new JsonPrimitive(span.start().toString())));
    json.add("end", list(spans, span -> new JsonPrimitive(span.end().toString())));
    json.add("count", list(spans, span -> new JsonPrimitive(span.count())));
    json.add("min", list(spans, span -> single(span.min())));
    json.add("mean", list(spans, span -> single(span.mean())));
    json.add("max", list(spans, span -> single(span.max())));
    return json;
  }

  public static JsonObject alarm(Alarm alarm) {
    JsonObject json = new JsonObject();
    json.addProperty("id", alarm.id());
    json.addProperty("tag", alarm.tag());
    json.addProperty("severity", alarm.severity().name());
    json.addProperty("reason", alarm.reason());
    json.addProperty("raised", alarm.raised().toString());
    json.addProperty("cleared", Objects.toString(alarm.cleared(), null));
    Alarm.Acknowledgement noted = alarm.acknowledgement();
    json.add("acknowledgement", noted == null ? JsonNull.INSTANCE : acknowledgement(noted));
    return json;
  }

  /** In single precision, which is all that a chart can show. A gap is null. */
  static JsonElement single(double value) {
    return Float.isFinite((float) value) ? new JsonPrimitive((float) value) : JsonNull.INSTANCE;
  }

  private static JsonObject acknowledgement(Alarm.Acknowledgement noted) {
    JsonObject json = new JsonObject();
    json.addProperty("user", noted.user());
    json.addProperty("time", noted.time().toString());
    json.addProperty("comment", noted.comment());
    return json;
  }
}
