package io.windhover.bridge.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.turbine.Turbine;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Findings and plots as one HTML file that needs nothing else, drawn by the live page's modules.
 *
 * @param basis lines that say what was analysed, and by which release
 * @param summary lines in plain words, which also stand where scripts may not run
 * @param problems what was refused, or failed
 * @param trends by the tag's name
 */
public record ReportPage(
    Turbine turbine,
    List<String> basis,
    List<String> summary,
    List<String> problems,
    List<Reading> readings,
    List<Alarm> alarms,
    Map<String, List<History.Span>> trends) {

  /** A module that is part of a file has no address, and so others must call it by a name. */
  private static final String NAMED = "windhover/";

  private static final String ENTRY = "report.js";

  public String html(Plots plots) throws IOException {
    JsonObject imports = new JsonObject();
    Sources.modules(ENTRY)
        .forEach(
            (name, source) -> {
              String renamed = Sources.IMPORT.matcher(source).replaceAll("$1" + NAMED + "$2");
              imports.addProperty(NAMED + name, address("text/javascript", renamed));
            });
    String importMap = "{\"imports\":" + imports + "}";
    String start = "import \"" + NAMED + ENTRY + "\";";
    String styles = Sources.styles("report.css");
    String policy =
        "default-src 'none'; img-src data:; base-uri 'none'; style-src %s; script-src data: %s %s"
            .formatted(hash(styles), hash(importMap), hash(start));
    return Sources.fill(
        "report.html",
        Map.of(
            "policy", policy,
            "icon", address("image/svg+xml", Sources.read("icon.svg")),
            "name", escape(turbine.name()),
            "styles", styles,
            "basis", paragraphs(basis),
            "summary", paragraphs(summary),
            // No text in it can end the element, or begin a comment.
            "data", data(plots).toString().replace("<", "\\u003c"),
            "importMap", importMap,
            "start", start));
  }

  private JsonObject data(Plots plots) throws IOException {
    JsonObject json = new JsonObject();
    json.add("turbine", Outline.of(turbine));
    json.add("problems", Forms.texts(problems));
    json.add("tags", Forms.byTag(readings, Forms::describedReading));
    json.add("alarms", Forms.list(alarms, Forms::alarm));
    JsonObject courses = new JsonObject();
    trends.forEach((tag, spans) -> courses.add(tag, Forms.trend(spans)));
    json.add("trends", courses);
    List<Plots.Summary> summaries = plots.summaries();
    json.add("summaries", Forms.list(summaries, PlotForms::summary));
    JsonObject drawn = new JsonObject();
    for (Plots.Summary each : summaries) {
      plots.plot(each.name()).ifPresent(plot -> drawn.add(plot.name(), PlotForms.plot(plot)));
    }
    json.add("plots", drawn);
    return json;
  }

  private static String address(String type, String content) {
    return "data:"
        + type
        + ";base64,"
        + Base64.getEncoder().encodeToString(content.getBytes(UTF_8));
  }

  private static String hash(String content) {
    return "'sha256-" + Base64.getEncoder().encodeToString(Sources.sha256(content)) + "'";
  }

  private static String paragraphs(List<String> lines) {
    return lines.stream().map(line -> "<p>" + escape(line) + "</p>").collect(Collectors.joining());
  }

  /** For the text of an element. */
  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
