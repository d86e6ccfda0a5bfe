package io.windhover.bridge.web;

import com.google.gson.stream.JsonWriter;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tags;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code GET /api/tags}: every tag as it stands, in one JSON object. */
@Component(service = Servlet.class, property = ReadingServlet.PATTERN + TagsServlet.PATH)
public final class TagsServlet extends ReadingServlet {

  static final String PATH = "/api/tags";

  private final Tags tags;

  @Activate
  public TagsServlet(@Reference Guard guard, @Reference Tags tags) {
    super(guard);
    this.tags = tags;
  }

  @Override
  void answer(String path, HttpServletResponse response) throws IOException {
    try (JsonWriter json = json(response)) {
      json.beginObject();
      for (Reading reading : tags.readings()) {
        json.name(reading.tag().name()).beginObject();
        write(json.name("value"), reading.value());
        json.name("unit").value(reading.tag().unit());
        write(json.name("time"), reading.time());
        json.name("quality").value(reading.quality().name());
        json.endObject();
      }
      json.endObject();
    }
  }

  private static void write(JsonWriter json, @Nullable Object value) throws IOException {
    if (value instanceof Number number) {
      json.value(number);
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else {
      json.value(Objects.toString(value, null));
    }
  }
}
