package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.access.UserFile;
import io.windhover.api.internal.access.Role;
import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Turbine;
import io.windhover.assembly.Program.Running;
import io.windhover.bridge.web.page.ReportPage;
import io.windhover.testkit.Turbines;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The page in Chromium, as a newcomer and then an operator use it; and the report. */
@EnabledOnOs(OS.LINUX)
class PageIT {

  private static final String MARKUP = "</script><img src=x onerror=alert(1)>{{data}}";

  /** It learns at once, and then waits for a fault. */
  private static final String TURBINE =
      """
      name: "%s"
      learning: {recordings: 30}
      structure:
        segments:
          - {name: Lower, length: 40, diameter: [6, 5], wall: 0.035}
          - {name: Upper, length: 40, diameter: [5, 4], wall: 0.028}
        top: {mass: 350000}
      simulator:
        seconds: 240
        pace: 20
        slowDown: {after: 30, pace: 0.0001}
        weather: {windSpeed: 13, yaw: 0, temperature: 10}
      """
          .formatted(MARKUP);

  private static final String CHANNELS =
      "rate: 10, channels: [{name: top, unit: m/s2, height: 80, azimuth: 0},"
          + " {name: mid, unit: m/s2, height: 50, azimuth: 0}]";
  private static final String FINDING = "[data-subject=Structure]";

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser(@TempDir Path profile) throws Exception {
    browser = new Browser(profile);
  }

  @AfterAll
  static void stopBrowser() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
  }

  @BeforeEach
  void forget() {
    browser.open("about:blank");
    browser.complaints.clear();
    browser.requests.clear();
  }

  @Test
  void aFaultIsInjectedFoundExplainedAndAcknowledged() throws Exception {
    Site site = Site.create(folder, CHANNELS);
    site.edit("measurements:", TURBINE + "measurements:");
    String home = "http://127.0.0.1:" + site.httpPort() + "/";
    try (Running appliance = Program.BUILT.run(site)) {
      Site.await()
          .pollInterval(Duration.ofMillis(500))
          .until(() -> site.tags().has("Structure.DamageIndex"));
      browser.open(home);
      browser.see("#turbine", MARKUP);

      browser.click(".injectors button", "Inject");
      browser.see(".injected", "Lower: 25 % softer");
      browser.see(FINDING, "Alarm", "first raised 2026-01-02", "Next");
      browser.see(".drawing:has(.part.ALARM)");

      browser.click(FINDING + " a", "Evidence");
      browser.see("[data-plot='Structure.DamageIndex']:has(canvas)", "against its limit");
      browser.see("[data-plot='Modes.Campbell']:has(canvas)");
      assertThat(paintedShare("Modes.Stabilisation")).isBetween(0.005, 0.5);

      browser.click(FINDING + " button", "Acknowledge");
      browser.type("dialog textarea", MARKUP);
      browser.click("dialog button", "Acknowledge");
      browser.see(FINDING, "Acknowledged by demo: " + MARKUP);

      browseTheOtherViews();
      assertThat(browser.evaluate("document.querySelectorAll('img').length")).isEqualTo("1");
      assertThat(browser.complaints).isEmpty();
      assertThat(browser.requests)
          .isNotEmpty()
          .allMatch(url -> url.startsWith(home) || url.startsWith("data:"));

      new UserFile(site.data()).put("bob", Role.READER, "password");
      site.secured().edit("http: {", "http: {tls: true, ");
      browser.see("#trouble", "link to the appliance is lost");
      logInOverTls(home.replace("http:", "https:"));
      assertThat(appliance.terminate().err()).isEmpty();
    }
  }

  @Test
  void theReportDrawsItselfFromItsOwnFile() throws Exception {
    Instant time = Instant.parse("2026-01-01T00:00:00Z");
    Result result =
        new Result(time)
            .set(Tag.status("Turbine.Status", ""), Status.ALARM, "")
            .set(Tag.status("Novel.Part.Status", ""), Status.ALARM, MARKUP + ". Check the part.")
            .set(Tag.number("Novel.Part.RemainingLife", "years", ""), 12.5);
    double[] ramp = {1, 2, 3};
    Plot plot =
        new Plot(
            "Novel.Part.Map",
            MARKUP,
            Axis.named(List.of("a", "b", MARKUP)),
            Axis.logarithmic("Rate", "Hz"),
            List.of(Layer.grid("Heat", ramp, ramp, new double[][] {ramp, ramp, ramp})));
    Plots plots =
        new Plots() {
          @Override
          public List<Summary> summaries() {
            return List.of(new Summary(plot.name(), plot.title(), time));
          }

          @Override
          public Optional<Plot> plot(String name) {
            return Optional.of(plot);
          }
        };
    Turbine turbine = Turbines.of(TURBINE + "measurements: {tower: {" + CHANNELS + "}}");
    List<String> lines = List.of(MARKUP);
    ReportPage report =
        new ReportPage(turbine, lines, lines, lines, result.readings(), List.of(), Map.of());
    String file =
        Files.writeString(folder.resolve("report.html"), report.html(plots)).toUri().toString();

    browser.open(file);

    browser.see("h1", MARKUP);
    browser.see("[data-subject='Novel.Part']", "Alarm", MARKUP, "Check the part.");
    browser.see(".figures", "Remaining life", "12.5");
    browser.see("[data-plot='Novel.Part.Map']:has(canvas)", MARKUP);
    assertThat(paintedShare("Novel.Part.Map")).isGreaterThan(0.3);
    assertThat(browser.complaints).isEmpty();
    assertThat(browser.requests).allMatch(url -> url.equals(file) || url.startsWith("data:"));
  }

  private static void browseTheOtherViews() {
    browser.click("#tabs a", "alarms");
    browser.see(".alarms", "Structure", "demo, 20", MARKUP, "Waveform");
    browser.click("#tabs a", "trends");
    browser.type("input[list]", "Modes.1.FrequencyScatter");
    browser.see("[data-plot='Modes.1.FrequencyScatter']:has(canvas)", "CSV");
    browser.click("#tabs a", "system");
    browser.see("main", "Simulator", "Backlog", "Modbus map", "Bundles");
    browser.click("summary", "Audit log");
    browser.see("details[open]", "Acknowledge alarm", MARKUP);
    browser.click("summary", "Bundles");
    browser.see("main", "io.windhover.bridge-web");
  }

  private static void logInOverTls(String home) {
    browser.call("Security.setIgnoreCertificateErrors", Map.of("ignore", true));
    Site.await()
        .pollInterval(Duration.ofMillis(500))
        .until(() -> !browser.call("Page.navigate", Map.of("url", home)).has("errorText"));
    browser.type("[name=user]", "bob");
    browser.type("[name=password]", "password");
    browser.click("button", "Log in");
    browser.see("#user", "bob");
    browser.see(".verdict");
    assertThat(browser.evaluate("document.querySelector('.demo') + document.cookie"))
        .isEqualTo("null");
    browser.click("#user button", "Log out");
    browser.see(".login");
  }

  /** The share of a chart's pixels that are coloured, which its axes are not. */
  private static double paintedShare(String plot) {
    String canvas = "[data-plot='" + plot + "'] canvas";
    browser.see(canvas);
    String script =
        """
        (canvas => {
          const {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          const coloured = data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 60);
          return 4 * coloured.length / data.length;
        })(document.querySelector("CANVAS"))
        """;
    return Double.parseDouble(browser.evaluate(script.replace("CANVAS", canvas)));
  }
}
