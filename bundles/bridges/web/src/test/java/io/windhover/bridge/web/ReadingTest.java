package io.windhover.bridge.web;

import static io.windhover.bridge.web.Rig.OPEN;
import static io.windhover.bridge.web.Rig.TIME;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.windhover.api.appliance.Listing;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.bridge.web.Rig.Reply;
import io.windhover.testkit.Turbines;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReadingTest {

  private static final Tag LEVEL = Tag.number("Level", "m/s2", "How loud");

  private Rig rig;

  @BeforeEach
  void start() throws Exception {
    rig = new Rig(OPEN);
    rig.tags.publish(
        new Reading(LEVEL, 0.25, TIME, Quality.STALE),
        Reading.of(Tag.count("Count", ""), 7L, TIME),
        Reading.of(Tag.flag("Flag", ""), true, TIME),
        Reading.of(Tag.status("T.Status", ""), Status.ALARM, TIME),
        Reading.of(Tag.text("T.Reason", ""), "\"Süd\" <b>\n", TIME),
        Reading.waiting(Tag.number("Later", "Hz", "")));
  }

  @AfterEach
  void stop() throws Exception {
    rig.close();
  }

  @Test
  void givesEveryTagWithUnitTimeAndQuality() throws Exception {
    Reply reply = rig.get("/api/tags");

    assertThat(reply.head()).contains(" 200 ", "application/json", "no-store", "nosniff");
    String expected =
        """
        {"Count": {"value": 7, "unit": "", "time": "@", "quality": "GOOD"},
         "Flag": {"value": true, "unit": "", "time": "@", "quality": "GOOD"},
         "Later": {"value": null, "unit": "Hz", "time": null, "quality": "WAITING"},
         "Level": {"value": 0.25, "unit": "m/s2", "time": "@", "quality": "STALE"},
         "T.Reason": {"value": "\\"Süd\\" <b>\\n", "unit": "", "time": "@", "quality": "GOOD"},
         "T.Status": {"value": "ALARM", "unit": "", "time": "@", "quality": "GOOD"}}
        """;
    assertThat(reply.json())
        .isEqualTo(JsonParser.parseString(expected.replace("@", "2026-01-01T00:10:00Z")));
  }

  @Test
  void givesOnlyWhatHasChanged() throws Exception {
    JsonObject first = rig.get("/api/internal/changes").json();
    assertThat(first.get("complete").getAsBoolean()).isTrue();
    assertThat(first.getAsJsonObject("tags").size()).isEqualTo(6);
    assertThat(first.getAsJsonArray("alarms")).isEmpty();

    rig.tags.publish(Reading.of(LEVEL, 0.5, TIME));
    JsonObject next =
        rig.get("/api/internal/changes?since=" + first.get("cursor").getAsString()).json();

    assertThat(next.get("complete").getAsBoolean()).isFalse();
    assertThat(next.has("alarms")).isFalse();
    assertThat(next.getAsJsonObject("tags").keySet()).containsExactly("Level");
    assertThat(next.get("tags").toString()).contains("0.5", "NUMBER", "How loud");
  }

  @Test
  void givesMetricsOfGoodValuesOnly() throws Exception {
    rig.tags.publish(Reading.of(Tag.choice("A\"\\.Fault", List.of("ICE"), ""), "ICE", TIME));
    rig.alarms.publish(new Alarm(1, "T.Status", Status.ALARM, "", TIME, null, null));

    assertThat(rig.get("/metrics").text().replace('"', '`').lines())
        .contains(
            "# TYPE windhover_tag gauge",
            "windhover_tag{tag=`Count`,unit=``} 7",
            "windhover_tag{tag=`Flag`,unit=``} 1",
            "windhover_choice{tag=`A\\`\\\\.Fault`,choice=`ICE`} 1",
            "windhover_status{tag=`T.Status`,status=`ALARM`} 1",
            "windhover_status{tag=`T.Status`,status=`OK`} 0",
            "windhover_status_time_seconds{tag=`T.Status`} 1767226200",
            "windhover_open_alarms{severity=`ALARM`,acknowledged=`false`} 1",
            "windhover_open_alarms{severity=`WARNING`,acknowledged=`true`} 0")
        .noneMatch(line -> line.contains("Level") || line.contains("Reason"));
  }

  @Test
  void servesThePageCompressedAndItsFilesForGood() throws Exception {
    Reply index = rig.get("/");
    assertThat(index.head()).contains("no-store", "default-src 'none'").doesNotContain("unsafe");
    List<String> files =
        Pattern.compile("\"(page/[^\"]+)")
            .matcher(index.text())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(files).anyMatch(file -> file.endsWith("/uplot.js"));

    for (String file : files) {
      assertThat(rig.get("/" + file).head()).as(file).contains(" 200 ", "immutable");
    }
    Reply packed = rig.get("/", "Accept-Encoding: br, gzip");
    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.bytes())))
        .hasBinaryContent(index.bytes());
    assertThat(rig.get("/", "Accept-Encoding: gzip;q=0").bytes()).isEqualTo(index.bytes());
    assertThat(rig.get("/" + files.get(0).replace("icon.svg", "Forms.class")).status())
        .isEqualTo(404);
  }

  @Test
  void outlinesTheTurbineAndNothingElseOfItsFile() throws Exception {
    rig.appliance.reconfigure(
        Turbines.of(
            OPEN
                + """
                controller: {user: hidden}
                structure: {segments: [{length: 9, diameter: 6}, {length: 8, diameter: [6, 5]}]}
                drivetrain: {bearings: [{name: Main, shaft: rotor}]}
                """));

    assertThat(rig.get("/api/internal/turbine").text().replace('"', '`'))
        .contains("{`name`:`S1`,`length`:9.0,`diameter`:[6.0,6.0]}", "[6.0,5.0]", "`Main`")
        .doesNotContain("hidden");
  }

  @Test
  void givesTheTablesThatBundlesOffer() throws Exception {
    record Steps(String name, String title, List<String> columns) implements Listing {
      @Override
      public List<List<String>> rows(int limit) {
        return List.of(List.of("up to " + limit));
      }
    }
    rig.services.listings = List.of(new Steps("steps", "Steps", List.of("What")));

    assertThat(rig.get("/api/internal/listings").text())
        .isEqualTo("[{\"name\":\"steps\",\"title\":\"Steps\"}]");
    assertThat(rig.get("/api/internal/listings/steps?limit=3").text())
        .contains("[\"What\"]", "[[\"up to 3\"]]");
    assertThat(rig.get("/api/internal/listings/steps?limit=0").text()).contains("limit must be");
    assertThat(rig.get("/api/internal/listings/other").status()).isEqualTo(404);
  }

  @Test
  void givesPlots() throws Exception {
    assertThat(rig.get("/api/plots").status()).isEqualTo(503);
    double[] x = {0.1, 2};
    Plot plot =
        new Plot(
            "Süd.Map",
            "<T>",
            Axis.named(List.of("a", "b, c")),
            Axis.logarithmic("a", ""),
            List.of(
                Layer.line("l", x, new double[] {Double.NaN, 1e300}),
                Layer.marks("m", 3),
                Layer.grid("g", x, new double[] {1}, new double[][] {x})));
    rig.services.plots =
        new Plots() {
          @Override
          public List<Summary> summaries() {
            return List.of(new Summary(plot.name(), plot.title(), TIME));
          }

          @Override
          public Optional<Plot> plot(String name) {
            return Optional.of(plot).filter(each -> each.name().equals(name));
          }
        };

    assertThat(rig.get("/api/plots").text())
        .isEqualTo("[{\"name\":\"Süd.Map\",\"title\":\"<T>\",\"time\":\"" + TIME + "\"}]");
    assertThat(rig.get("/api/plots/Other").status()).isEqualTo(404);
    String expected =
        """
        {"name": "Süd.Map", "title": "<T>",
         "x": {"label": "", "unit": "", "scale": "NAMED", "names": ["a", "b, c"]},
         "y": {"label": "a", "unit": "", "scale": "LOGARITHMIC"},
         "layers": [{"label": "l", "kind": "LINE", "x": [0.1, 2], "y": [null, null]},
                    {"label": "m", "kind": "MARKS", "x": [3]},
                    {"label": "g", "kind": "GRID", "x": [0.1, 2], "y": [1], "values": [[0.1, 2]]}]}
        """;
    assertThat(JsonParser.parseString(rig.get("/api/plots/S%C3%BCd.Map").text()))
        .isEqualTo(JsonParser.parseString(expected));
  }
}
