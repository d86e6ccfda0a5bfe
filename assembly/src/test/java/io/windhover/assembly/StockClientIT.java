package io.windhover.assembly;

import static io.windhover.assembly.Site.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.windhover.assembly.Program.Outcome;
import io.windhover.assembly.Program.Running;
import io.windhover.testkit.Ports;
import io.windhover.testkit.Prerequisite;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commissioning as the manual has it, with a client that shares no code with the server. */
class StockClientIT {

  private static final String PASSWORD = "a long pässword";

  @TempDir Path folder;

  private Site site;
  private int httpPort;

  @BeforeAll
  static void requireClient() throws Exception {
    String probe = "node -e 'require.resolve(\"node-opcua-client\")'";
    Prerequisite.require(
        Program.finish(new ProcessBuilder("sh", "-c", probe)).status() == 0,
        "StockClientIT needs node, and node-opcua-client on NODE_PATH, as .ci/run installs it");
  }

  @Test
  void isCommissionedAndGetsAnAlarmThroughAChangeOfConfiguration() throws Exception {
    site =
        Site.create(folder, "kind: structure, rate: 25, channels: [{name: x, unit: g}]").secured();
    httpPort = site.httpPort();
    try (Running appliance =
        Running.start(hashing("run", "--config", site.config(), "--data", site.data()))) {
      awaitLine(appliance, "type: windhover user add NAME --role operator --data " + site.data());
      addUser("ann", "operator");
      addUser("bob", "reader");
      awaitLine(appliance, "OPC UA: opc.tcp://127.0.0.1:" + site.opcuaPort());

      try (Running scada = startClient()) {
        assertThat(awaitLine(scada, "unknown certificate:")).doesNotContain("admitted");
        String thumbprint = acceptRefusedClient();
        proceed(scada);
        awaitLine(scada, "subscribed:");
        shakeTower();
        awaitLine(scada, "earlier:");
        analyzeTheAlarmsRecording();
        moveHttp();
        proceed(scada);

        Outcome outcome = scada.outcome();
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out()).containsPattern("wrong password: .*BadUserAccessDenied");
        assertThat(outcome.out().lines())
            .contains(
                "reader relearns: BadUserAccessDenied",
                "browsed: Vibration.tower.Acceleration in m/s2",
                "subscribed: BadWaitingForInitialData",
                "levels: Good Good Good Good Good",
                "acknowledge: Good",
                "acknowledged: Boat on Monday",
                "forwards: 00:10 00:20 00:30 00:40 00:50",
                "backwards: 00:50 00:40 00:30 00:20 00:10",
                "earlier: GoodNoData",
                "refreshed: 900 true");
        assertThat(site.data().resolve("audit/refused.jsonl"))
            .content()
            .contains(thumbprint, "wrong password", "Relearn tower: only an operator may");
        assertThat(site.data().resolve("audit/done.jsonl"))
            .content()
            .contains("Added the user ann", thumbprint, "Boat on Monday", "Relearn tower");
      }
    }
  }

  private Running startClient() throws Exception {
    Path script = Path.of(StockClientIT.class.getResource("/scada-client.js").toURI());
    ProcessBuilder command =
        new ProcessBuilder(
            "sh",
            "-c",
            "PASSWORD=$(cat password) exec node \"$@\"",
            "sh",
            script.toString(),
            "opc.tcp://127.0.0.1:" + site.opcuaPort(),
            "keys",
            site.data().resolve("access/server/certificate.der").toString());
    return Running.start(command.directory(folder.toFile()));
  }

  /** With the optimising compiler, since the quick one alone takes seconds for each password. */
  private static ProcessBuilder hashing(Object... arguments) {
    ProcessBuilder command = Program.BUILT.command(arguments);
    command.environment().put("JAVA_OPTS", System.getProperty("windhover.hotLoops", ""));
    return command;
  }

  private void addUser(String name, String role) throws Exception {
    Path password = Files.writeString(folder.resolve("password"), PASSWORD + "\n");
    ProcessBuilder add = hashing("user", "add", name, "--role", role, "--data", site.data());
    assertThat(Program.finish(add.redirectInput(password.toFile())).status()).isZero();
  }

  private String acceptRefusedClient() throws Exception {
    String list = Program.BUILT.call("trust", "list", "--data", site.data()).out();
    Matcher refused = Pattern.compile("Refused.*\\s+([0-9a-f]{40}).*Scada").matcher(list);
    assertThat(refused.find()).as(list).isTrue();
    Outcome accepted =
        Program.BUILT.call(
            "trust", "accept", refused.group(1).substring(0, 8), "--data", site.data());
    assertThat(accepted.status()).as(accepted.err()).isZero();
    return refused.group(1);
  }

  /** Five recordings with four times the vibration that is an alarm. */
  private void shakeTower() throws IOException {
    Random random = new Random(1);
    for (int minute = 10; minute <= 50; minute += 10) {
      String samples =
          Stream.generate(() -> Double.toString(0.2 * random.nextGaussian()))
              .limit(3000)
              .collect(Collectors.joining("\n", "x\n", "\n"));
      site.drop("tower_20260101T00" + minute + "00Z.csv", samples.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void analyzeTheAlarmsRecording() throws Exception {
    assertThat(((HttpURLConnection) site.http("/api/alarms")).getResponseCode()).isEqualTo(401);
    assertThat(get("/api/plots")).startsWith("[");
    JsonObject alarm =
        JsonParser.parseString(get("/api/alarms")).getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(each -> each.get("tag").getAsString().equals("Vibration.tower.Status"))
            .findFirst()
            .orElseThrow();
    assertThat(alarm.getAsJsonObject("acknowledgement").get("user").getAsString()).isEqualTo("ann");

    Path file =
        Files.writeString(
            folder.resolve("evidence.csv"), get("/api/alarms/" + alarm.get("id") + "/recording"));
    Outcome analyzed =
        Program.BUILT.call("analyze", "--turbine", site.turbineFile(), "--json", file);
    assertThat(analyzed.status()).as(analyzed.err()).isZero();
    JsonObject line = JsonParser.parseString(analyzed.out()).getAsJsonObject();
    assertThat(line.get("time").getAsString()).isEqualTo("2026-01-01T00:40:00Z");
    // White noise of 0.2 g, of which 10 of 12.5 Hz count.
    assertThat(line.getAsJsonObject("tags").get("Vibration.tower.Acceleration").getAsDouble())
        .isBetween(1.6, 1.9);
  }

  private void moveHttp() throws IOException {
    try (ServerSocket taken = Ports.occupy()) {
      site.edit("http: {port: " + httpPort, "name: Renamed\nhttp: {port: " + taken.getLocalPort());
      await()
          .until(
              () ->
                  get("/api/tags")
                      .contains("Cannot listen on http://127.0.0.1:" + taken.getLocalPort()));
      httpPort = taken.getLocalPort();
    }
    await().ignoreExceptions().until(() -> get("/api/tags").contains("Every part is working"));
  }

  private String get(String path) throws IOException {
    URLConnection connection =
        URI.create("http://127.0.0.1:" + httpPort + path).toURL().openConnection(Proxy.NO_PROXY);
    byte[] credentials = ("bob:" + PASSWORD).getBytes(StandardCharsets.UTF_8);
    connection.setRequestProperty(
        "Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Returns all that the process has printed. */
  private static String awaitLine(Running running, String text) throws IOException {
    await()
        .untilAsserted(
            () ->
                assertThat(
                        Files.readString(running.out()).contains(text)
                            || !running.process().isAlive())
                    .as("%s in: %s", text, Files.readString(running.out()))
                    .isTrue());
    String out = Files.readString(running.out());
    assertThat(out).as(Files.readString(running.err())).contains(text);
    return out;
  }

  private static void proceed(Running scada) throws IOException {
    scada.process().getOutputStream().write('\n');
    scada.process().getOutputStream().flush();
  }
}
