package io.windhover.bridge.web;

import static io.windhover.bridge.web.Rig.CLOSED;
import static io.windhover.bridge.web.Rig.OPEN;
import static io.windhover.bridge.web.Rig.basic;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.access.AccessService;
import io.windhover.access.UserFile;
import io.windhover.api.internal.SimulatedFaults;
import io.windhover.api.internal.access.Login;
import io.windhover.api.internal.access.Role;
import io.windhover.bridge.web.Rig.Reply;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardTest {

  private static final String LOGIN = "{\"user\": \"bob\", \"password\": \"secret\"}";
  private static final String INJECT = "{\"name\": \"crack\", \"injected\": true}";

  /** A simulator with one fault. */
  private record Simulator(List<String> truth) implements SimulatedFaults {

    @Override
    public List<Fault> faults() {
      return List.of(new Fault("crack", "Tower", "A crack", !truth.isEmpty()));
    }

    @Override
    public boolean set(String name, boolean injected) {
      return name.equals("crack") && truth.add(name);
    }
  }

  @Test
  void everyRouteWithDataNeedsALoginByDefault() throws Exception {
    String paths =
        "tags trend history history.csv plots plots/x alarms alarms/past alarms/1/recording parts"
            + " internal/changes internal/turbine internal/listings internal/listings/x"
            + " internal/faults";
    try (Rig rig = new Rig(CLOSED)) {
      for (String path : paths.split(" ")) {
        assertThat(rig.get("/api/" + path).head()).contains(" 401 ", "WWW-Authenticate: Basic");
      }
      assertThat(rig.get("/metrics").text()).contains("windhover user add");
      assertThat(rig.get("/api/tags", "Authorization: Basic !").status()).isEqualTo(401);
      assertThat(rig.get("/api/tags", "X-Requested-With: x").head())
          .contains(" 401 ")
          .doesNotContain("Basic");
      assertThat(rig.get("/api/internal/session").text())
          .startsWith("{\"user\":null,\"role\":null,\"demo\":false,");
      assertThat(rig.get("/").status()).isEqualTo(200);
    }
  }

  @Test
  void takesRealUsersAndSlowsGuessing(@TempDir Path data) throws Exception {
    new UserFile(data).put("bob", Role.READER, "pässword: 1");
    try (AccessService access = new AccessService(new FakeAppliance(Turbines.tower(), data));
        Rig rig = new Rig(CLOSED, access)) {
      assertThat(rig.get("/api/tags", basic("bob:pässword: 1")).status()).isEqualTo(200);
      assertThat(rig.get("/api/tags", basic("bob:")).status()).isEqualTo(401);
      assertThat(rig.get("/api/tags", basic("bob:two")).status()).isEqualTo(401);
      assertThat(rig.post("/api/internal/session", LOGIN).status()).isEqualTo(401);
      assertThat(rig.post("/api/internal/session", LOGIN).head())
          .contains(" 429 ", "Retry-After: 1");
    }
  }

  @Test
  void aSessionLastsFromLoginToLogout() throws Exception {
    try (Rig rig = new Rig(CLOSED)) {
      Reply login = rig.post("/api/internal/session", LOGIN);
      assertThat(login.head()).contains("HttpOnly; SameSite=Strict");
      String cookie = "Cookie: " + login.head().replaceFirst("(?s).*Set-Cookie: ([^;]+);.*", "$1");

      assertThat(rig.get("/api/internal/session", cookie).text()).contains("\"bob\"", "READER");
      assertThat(rig.get("/api/tags", cookie).status()).isEqualTo(200);
      assertThat(rig.get("/api/tags", cookie + "0").status()).isEqualTo(401);
      assertThat(rig.ask("DELETE /api/internal/session", "", cookie).head()).contains("Max-Age=0");
      assertThat(rig.get("/api/tags", cookie).status()).isEqualTo(401);
    }
  }

  @Test
  void sessionsEndWithTimeWithTheirUserAndBeyondTheirNumber() {
    AtomicLong clock = new AtomicLong();
    Sessions sessions = new Sessions(clock::get);
    Login bob = new Rig.Known("bob", Role.READER, true);
    String anns = sessions.begin(new Rig.Known("ann", Role.OPERATOR, true));
    String oldest = sessions.begin(bob);
    IntStream.range(0, Sessions.MAX_PER_USER).forEach(count -> sessions.begin(bob));

    assertThat(sessions.find(oldest)).isEmpty();
    assertThat(sessions.find(sessions.begin(new Rig.Known("gone", Role.READER, false)))).isEmpty();
    assertThat(sessions.find(anns)).isPresent();
    clock.set(Sessions.LIFETIME.toNanos());
    assertThat(sessions.find(anns)).isEmpty();
  }

  @Test
  void refusesWhatAPageFromElsewhereSends() throws Exception {
    try (Rig rig = new Rig(OPEN)) {
      for (String foreign :
          List.of(
              "Sec-Fetch-Site: cross-site",
              "Sec-Fetch-Site: same-site",
              "Origin: null",
              "Origin: http://localhost:81")) {
        assertThat(rig.post("/api/internal/session", LOGIN, foreign).status())
            .as(foreign)
            .isEqualTo(403);
        assertThat(rig.get("/api/tags", foreign).status()).as(foreign).isEqualTo(403);
      }
      assertThat(rig.ask("POST /api/internal/session", LOGIN, "Content-Type: text/plain").status())
          .isEqualTo(415);
      assertThat(rig.post("/api/internal/session", LOGIN, "Origin: http://localhost:8080").status())
          .isEqualTo(200);
      String link = "Sec-Fetch-Site: cross-site\r\nSec-Fetch-Mode: navigate";
      assertThat(rig.get("/", link, "Sec-Fetch-Dest: document").head())
          .contains(" 200 ", "frame-ancestors 'none'");
      assertThat(rig.get("/api/tags", link, "Sec-Fetch-Dest: iframe").status()).isEqualTo(403);
    }
  }

  @Test
  void refusesOtherMethodsPathsAndHostNames() throws Exception {
    try (Rig rig = new Rig(OPEN)) {
      assertThat(rig.post("/api/tags", "").head()).contains(" 405 ", "Allow: GET, HEAD");
      assertThat(rig.ask("TRACE /api/tags", "").status()).isEqualTo(405);
      assertThat(rig.ask("HEAD /api/tags", "").bytes()).isEmpty();
      assertThat(rig.get("/api/tags/x").head()).contains(" 404 ", "text/plain");
      assertThat(rig.get("/api/tags", "Host: scada.example").status()).isEqualTo(403);
      assertThat(rig.get("/api/tags", "Host: 127.0.0.1.example").status()).isEqualTo(403);
      assertThat(rig.get("/api/tags", "Host: [::1]:80").status()).isEqualTo(200);

      rig.appliance.reconfigure(Turbines.of(OPEN + "http: {host: 0.0.0.0}"));
      assertThat(rig.get("/api/tags", "Host: wt07.example").status()).isEqualTo(401);
    }
  }

  @Test
  void faultsAreInjectedInTheDemoAndNowhereElse() throws Exception {
    try (Rig rig = new Rig(OPEN)) {
      assertThat(rig.post("/api/internal/faults", INJECT).status()).isEqualTo(401);
      Simulator simulator = new Simulator(new ArrayList<>());
      rig.services.faults = simulator;
      String wired = OPEN.replace("kind: structure", "kind: structure, stream: {port: 5000}");
      for (String other : List.of(CLOSED, OPEN + "http: {host: 0.0.0.0}", wired)) {
        rig.appliance.reconfigure(Turbines.of(other));
        assertThat(rig.post("/api/internal/faults", INJECT).status()).isEqualTo(401);
        assertThat(rig.post("/api/internal/faults", INJECT, basic("ann:secret")).status())
            .isEqualTo(404);
      }
      assertThat(simulator.truth()).isEmpty();

      rig.appliance.reconfigure(Turbines.of(OPEN));
      assertThat(rig.post("/api/internal/faults", INJECT).status()).isEqualTo(204);
      assertThat(rig.get("/api/internal/faults").text())
          .contains("\"injected\":true", "[\"crack\"]");
    }
  }
}
