package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeTags;
import io.windhover.testkit.Turbines;
import jakarta.servlet.DispatcherType;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The routes on a plain Jetty. The distribution's tests try them on the whiteboard. */
class WebTest {

  private static final Instant TIME = Instant.parse("2026-01-01T00:10:00Z");

  private final FakeTags tags = new FakeTags();
  private final Server jetty =
      new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  private int port;

  private void serve(String section) throws Exception {
    var turbine = Turbines.of("measurements: {tower: {kind: structure}}\n" + section);
    ServletContextHandler context = new ServletContextHandler();
    Guard guard = new Guard(new FakeAppliance(turbine, Path.of("unused")));
    context.addFilter(guard, "/*", EnumSet.of(DispatcherType.REQUEST));
    context.addServlet(new TagsServlet(tags), TagsServlet.PATH);
    context.addServlet(new RootServlet(), "/");
    jetty.setHandler(context);
    jetty.start();
    port = jetty.getURI().getPort();
  }

  @AfterEach
  void stop() throws Exception {
    jetty.stop();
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
  void takesAnyHostNameOnceOpenedToTheNetwork() throws Exception {
    serve("http: {host: 0.0.0.0}");
    assertThat(ask("GET /api/tags", "wt07.example")).contains(" 200 ");
  }
}
