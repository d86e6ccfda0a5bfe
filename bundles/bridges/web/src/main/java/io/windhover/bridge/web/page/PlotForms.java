package io.windhover.bridge.web.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import java.util.List;

/** Plots as JSON. */
public final class PlotForms {

  private PlotForms() {}

  public static JsonObject summary(Plots.Summary summary) {
    JsonObject json = new JsonObject();
    json.addProperty("name", summary.name());
    json.addProperty("title", summary.title());
    json.addProperty("time", summary.time().toString());
    return json;
  }

  public static JsonObject plot(Plot plot) {
    JsonObject json = new JsonObject();
    json.addProperty("name", plot.name());
    json.addProperty("title", plot.title());
    json.add("x", axis(plot.x()));
    json.add("y", axis(plot.y()));
    json.add("layers", Forms.list(plot.layers(), PlotForms::layer));
    return json;
  }

  private static JsonObject axis(Axis axis) {
    JsonObject json = new JsonObject();
    json.addProperty("label", axis.label());
    json.addProperty("unit", axis.unit());
    json.addProperty("scale", axis.scale().name());
    if (axis.scale() == Axis.Scale.NAMED) {
      json.add("names", Forms.texts(axis.names()));
    }
    return json;
  }

  private static JsonObject layer(Layer layer) {
    JsonObject json = new JsonObject();
    json.addProperty("label", layer.label());
    if (layer instanceof Layer.Series series) {
      json.addProperty("kind", series.style().name());
      json.add("x", numbers(series.x()));
      json.add("y", numbers(series.y()));
    } else if (layer instanceof Layer.Marks marks) {
      json.addProperty("kind", "MARKS");
      json.add("x", numbers(marks.x()));
    } else if (layer instanceof Layer.Grid grid) {
      json.addProperty("kind", "GRID");
      json.add("x", numbers(grid.x()));
      json.add("y", numbers(grid.y()));
      json.add("values", Forms.list(grid.values(), PlotForms::numbers));
    }
    return json;
  }

  private static JsonArray numbers(List<Double> values) {
    return Forms.list(values, Forms::single);
  }
}
