package io.windhover.bridge.web;

import com.google.gson.stream.JsonWriter;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** {@code GET /api/plots} lists the latest plots, and {@code /api/plots/<name>} gives one. */
@Component(service = Servlet.class, property = ReadingServlet.PATTERN + PlotsServlet.PATH + "/*")
public final class PlotsServlet extends ReadingServlet {

  static final String PATH = "/api/plots";

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Plots plots;

  @Activate
  public PlotsServlet(@Reference Guard guard) {
    super(guard);
  }

  @Override
  void answer(String path, HttpServletResponse response) throws IOException, Refusal {
    Plots service = Refusal.require(plots);
    if (path.length() <= 1) {
      list(service.summaries(), response);
    } else {
      write(
          service
              .plot(path.substring(1))
              .orElseThrow(() -> Refusal.notFound("No such plot. See " + PATH)),
          response);
    }
  }

  private static void list(List<Plots.Summary> summaries, HttpServletResponse response)
      throws IOException {
    try (JsonWriter json = json(response)) {
      json.beginArray();
      for (Plots.Summary plot : summaries) {
        json.beginObject().name("name").value(plot.name()).name("title").value(plot.title());
        json.name("time").value(plot.time().toString()).endObject();
      }
      json.endArray();
    }
  }

  private static void write(Plot plot, HttpServletResponse response) throws IOException {
    try (JsonWriter json = json(response)) {
      json.beginObject().name("name").value(plot.name()).name("title").value(plot.title());
      write(json.name("x"), plot.x());
      write(json.name("y"), plot.y());
      json.name("layers").beginArray();
      for (Layer layer : plot.layers()) {
        write(json, layer);
      }
      json.endArray().endObject();
    }
  }

  private static void write(JsonWriter json, Axis axis) throws IOException {
    json.beginObject().name("label").value(axis.label()).name("unit").value(axis.unit());
    json.name("scale").value(axis.scale().name()).endObject();
  }

  private static void write(JsonWriter json, Layer layer) throws IOException {
    json.beginObject().name("label").value(layer.label()).name("kind");
    if (layer instanceof Layer.Series series) {
      write(json.value(series.style().name()).name("x"), series.x());
      write(json.name("y"), series.y());
    } else if (layer instanceof Layer.Marks marks) {
      write(json.value("MARKS").name("x"), marks.x());
    } else if (layer instanceof Layer.Grid grid) {
      write(json.value("GRID").name("x"), grid.x());
      write(json.name("y"), grid.y());
      json.name("values").beginArray();
      for (List<Double> row : grid.values()) {
        write(json, row);
      }
      json.endArray();
    }
    json.endObject();
  }

  /** In single precision, as they are stored. A gap is null. */
  private static void write(JsonWriter json, List<Double> values) throws IOException {
    json.beginArray();
    for (double value : values) {
      if (Float.isFinite((float) value)) {
        json.value((float) value);
      } else {
        json.nullValue();
      }
    }
    json.endArray();
  }
}
