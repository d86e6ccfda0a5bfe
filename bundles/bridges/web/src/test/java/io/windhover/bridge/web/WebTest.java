package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import io.windhover.access.AccessService;
import io.windhover.access.UserFile;
import io.windhover.api.access.Role;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.FakeAlarms;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeTags;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes on a plain Jetty. The distribution's tests try them on the whiteboard. */
class WebTest {

  private static final Instant TIME = Instant.parse("2026-01-01T00:10:00Z");

  private final FakeTags tags = new FakeTags();
  private final Server jetty =
      new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  private int port;

  private final FakeAlarms alarms = new FakeAlarms();
  private AccessService access;
  private PlotsServlet plots;

  @TempDir Path data;

  private void serve(String section) throws Exception {
    serve(
        Turbines.of(
            "measurements: {tower: {kind: structure}}\naccess: {anonymous: true}\n" + section));
  }

  private void serve(Turbine turbine) throws Exception {
    FakeAppliance appliance = new FakeAppliance(turbine, data);
    access = new AccessService(appliance);
    Guard guard = new Guard(appliance, access);
    AlarmsServlet alarmRoute = new AlarmsServlet(guard, appliance);
    alarmRoute.alarms = alarms;
    plots = new PlotsServlet(guard);
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(alarmRoute, AlarmsServlet.PATH + "/*");
    context.addServlet(plots, PlotsServlet.PATH + "/*");
    context.addServlet(new TagsServlet(guard, tags), TagsServlet.PATH);
    context.addServlet(new RootServlet(), "/");
    jetty.setHandler(context);
    jetty.start();
    port = jetty.getURI().getPort();
  }

  @AfterEach
  void stop() throws Exception {
    jetty.stop();
    access.close();
  }

  private String askAs(String credentials) throws IOException {
    String token = Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    return ask("GET /api/tags", "localhost\r\nAuthorization: Basic " + token);
  }

  private String body(String path) throws IOException {
    return ask("GET " + path, "localhost").split("\r\n\r\n", 2)[1];
  }

  private String ask(String request, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      String head = request + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void givesEveryTagWithUnitTimeAndQuality() throws Exception {
    tags.publish(
        new Reading(Tag.number("Level", "m/s2", ""), 0.25, TIME, Quality.STALE),
        Reading.of(Tag.count("Count", ""), 7L, TIME),
        Reading.of(Tag.flag("Flag", ""), true, TIME),
        Reading.of(Tag.status("T.Status", ""), Status.ALARM, TIME),
        Reading.of(Tag.text("T.Reason", ""), "\"Süd\" <b>\n", TIME),
        Reading.waiting(Tag.number("Later", "Hz", "")));
    serve("");

    String[] reply = ask("GET /api/tags", "localhost").split("\r\n\r\n", 2);

    assertThat(reply[0]).contains(" 200 ", "application/json", "no-store", "nosniff");
    String expected =
        """
        {"Count": {"value": 7, "unit": "", "time": "@", "quality": "GOOD"},
         "Flag": {"value": true, "unit": "", "time": "@", "quality": "GOOD"},
         "Later": {"value": null, "unit": "Hz", "time": null, "quality": "WAITING"},
         "Level": {"value": 0.25, "unit": "m/s2", "time": "@", "quality": "STALE"},
         "T.Reason": {"value": "\\"Süd\\" <b>\\n", "unit": "", "time": "@", "quality": "GOOD"},
         "T.Status": {"value": "ALARM", "unit": "", "time": "@", "quality": "GOOD"}}
        """;
    assertThat(JsonParser.parseString(reply[1]))
        .isEqualTo(JsonParser.parseString(expected.replace("@", "2026-01-01T00:10:00Z")));
  }

  @Test
  void refusesOtherMethodsAndPaths() throws Exception {
    serve("");
    assertThat(ask("POST /api/tags", "localhost")).contains(" 405 ", "Allow: GET, HEAD");
    assertThat(ask("TRACE /api/tags", "localhost")).contains(" 405 ");
    assertThat(ask("HEAD /api/tags", "localhost")).contains(" 200 ").endsWith("\r\n\r\n");
    assertThat(ask("GET /api/tags/x", "localhost")).contains(" 404 ", "text/plain");
    assertThat(ask("GET /", "localhost")).contains(" 302 ", "/api/tags\r\n");
  }

  @Test
  void refusesAForeignHostNameOnLoopback() throws Exception {
    serve("");
    assertThat(ask("GET /api/tags", "scada.example")).contains(" 403 ");
    assertThat(ask("GET /api/tags", "127.0.0.1.example")).contains(" 403 ");
    assertThat(ask("GET /api/tags", "127.0.0.1:" + port)).contains(" 200 ");
    assertThat(ask("GET /api/tags", "[::1]:" + port)).contains(" 200 ");
  }

  @Test
  void takesAnyHostNameButNobodyAnonymousOnceOpenedToTheNetwork() throws Exception {
    serve("http: {host: 0.0.0.0}");
    assertThat(ask("GET /api/tags", "wt07.example")).contains(" 401 ");
  }

  @Test
  void needsALoginByDefaultAndSlowsGuessing() throws Exception {
    serve(Turbines.tower());
    for (String path : List.of("tags", "plots", "plots/x", "alarms", "alarms/1/recording")) {
      assertThat(ask("GET /api/" + path, "localhost"))
          .contains(" 401 ", "WWW-Authenticate: Basic", "windhover user add");
    }
    assertThat(ask("GET /api/tags", "localhost\r\nAuthorization: Basic !")).contains(" 401 ");

    new UserFile(data).put("bob", Role.READER, "pässword: 1");
    assertThat(askAs("bob:pässword: 1")).contains(" 200 ");
    assertThat(askAs("bob:")).contains(" 401 ");
    assertThat(askAs("bob:two")).contains(" 401 ");
    assertThat(askAs("bob:three")).contains(" 401 ");
    assertThat(askAs("bob:four")).contains(" 429 ", "Retry-After: 1");
    assertThat(data.resolve("audit/refused.jsonl")).content().hasLineCount(3);
  }

  @Test
  void givesPlots() throws Exception {
    serve("");
    assertThat(ask("GET /api/plots", "localhost")).contains(" 503 ");
    double[] x = {0.1, 2};
    Plot plot =
        new Plot(
            "Süd.Map",
            "<T>",
            Axis.linear("f", "Hz"),
            Axis.logarithmic("a", ""),
            List.of(
                Layer.line("l", x, new double[] {Double.NaN, 1e300}),
                Layer.marks("m", 3),
                Layer.grid("g", x, new double[] {1}, new double[][] {x})));
    plots.plots =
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

    assertThat(body("/api/plots"))
        .isEqualTo("[{\"name\":\"Süd.Map\",\"title\":\"<T>\",\"time\":\"" + TIME + "\"}]");
    assertThat(ask("GET /api/plots/Other", "localhost")).contains(" 404 ");
    String expected =
        """
        {"name": "Süd.Map", "title": "<T>",
         "x": {"label": "f", "unit": "Hz", "scale": "LINEAR"},
         "y": {"label": "a", "unit": "", "scale": "LOGARITHMIC"},
         "layers": [{"label": "l", "kind": "LINE", "x": [0.1, 2], "y": [null, null]},
                    {"label": "m", "kind": "MARKS", "x": [3]},
                    {"label": "g", "kind": "GRID", "x": [0.1, 2], "y": [1], "values": [[0.1, 2]]}]}
        """;
    assertThat(JsonParser.parseString(body("/api/plots/S%C3%BCd.Map")))
        .isEqualTo(JsonParser.parseString(expected));
  }

  @Test
  void givesAlarmsAndARecordingThatTheSameTurbineFileReadsBack() throws Exception {
    Turbine turbine =
        Turbines.of(
            """
            access: {anonymous: true}
            measurements:
              tower:
                kind: structure
                files: "mast-*"
                channels:
                  - {name: a, unit: g, source: bearing.gs}
                  - {name: b, unit: m/s2, scale: 9.5, source: 5}
                  - {name: c, unit: MPa, scale: -1, source: 3}
            """);
    serve(turbine);
    List<Signal> signals =
        List.of(
            Signal.of("a", Quantity.ACCELERATION, 500, Math::sin),
            Signal.of("b", Quantity.ACCELERATION, 500, n -> n == 7 ? Double.NaN : Math.cos(n)),
            Signal.of("c", Quantity.STRESS, 500, n -> 1e6 * Math.cos(n)));
    alarms.publish(new Alarm(4, "T.Status", Status.ALARM, "Soft", TIME, null, null));
    alarms.keep(4, new Recording("tower", "x", TIME, 48_828.125, signals, Conditions.NONE));
    alarms.acknowledge(4, "ann", "\"Seen\"");

    assertThat(body("/api/alarms"))
        .startsWith("[{\"id\":4,\"tag\":\"T.Status\",\"severity\":\"ALARM\"")
        .contains("\"cleared\":null", "\\\"Seen\\\"");
    assertThat(ask("GET /api/alarms/5/recording", "localhost")).contains(" 404 ");
    assertThat(ask("GET /api/alarms/" + "9".repeat(30) + "/recording", "localhost"))
        .contains(" 404 ");
    assertThat(ask("HEAD /api/alarms/4/recording", "localhost"))
        .contains("filename=\"mast-alarm-4.csv\"");
    Path file =
        Files.writeString(data.resolve("mast-alarm-4.csv"), body("/api/alarms/4/recording"));
    assertThat(file)
        .content()
        .startsWith("time,bearing.gs [g],5 [-],c [MPa]\r\n2026-01-01T00:10:00Z,0.0,");

    Recording read =
        new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH);
    assertThat(read.time()).isEqualTo(TIME);
    assertThat(read.rate()).isCloseTo(48_828.125, within(0.05));
    for (Signal signal : signals) {
      double size = signal.quantity() == Quantity.STRESS ? 1e6 : 1;
      assertThat(read.signal(signal.name()).orElseThrow().samples())
          .containsExactly(signal.samples(), within(2e-7 * size));
    }
  }

  @Test
  void noHeadingIsAFormula() throws Exception {
    serve("");
    List<Signal> signals =
        Stream.of("=1+1", "-2", "a;@b,\"\n")
            .map(name -> Signal.of(name, Quantity.UNSPECIFIED, 1, n -> -1))
            .toList();
    alarms.keep(1, new Recording("tower", "x", TIME, 25, signals, Conditions.NONE));
    assertThat(body("/api/alarms/1/recording")).startsWith("time,_1_1 [-],'-2 [-],a__b___ [-]\r\n");
  }
}
