package io.windhover.bridge.web;

import static io.windhover.bridge.web.Rig.OPEN;
import static io.windhover.bridge.web.Rig.TIME;
import static io.windhover.bridge.web.Rig.basic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlarmRoutesTest {

  private static final String ANN = basic("ann:secret");

  private Rig rig;

  @BeforeEach
  void start() throws Exception {
    rig = new Rig(OPEN);
  }

  @AfterEach
  void stop() throws Exception {
    rig.close();
  }

  @Test
  void onlyAnOperatorAcknowledgesAndOnlyWhatSheHasSeen() throws IOException {
    rig.alarms.publish(new Alarm(4, "T.Status", Status.ALARM, "Soft", TIME, null, null));
    String path = "/api/alarms/4/acknowledge";

    assertThat(rig.post(path, "{}").status()).isEqualTo(401);
    assertThat(rig.post(path, "{}", basic("bob:secret")).status()).isEqualTo(403);
    assertThat(rig.post(path, "{\"severity\": \"WARNING\"}", ANN).text()).contains("is now ALARM");
    assertThat(rig.post("/api/alarms/5/acknowledge", "", ANN).status()).isEqualTo(404);
    assertThat(rig.alarms.open().get(0).acknowledgement()).isNull();

    assertThat(rig.post(path, "{\"comment\": \"Süd <b>\"}", ANN).status()).isEqualTo(204);
    assertThat(rig.alarms.open().get(0).acknowledgement())
        .extracting("user", "comment")
        .containsExactly("ann", "Süd <b>");
    assertThat(rig.post(path, "{}", ANN).status()).isEqualTo(409);
    assertThat(rig.audit)
        .hasSize(4)
        .contains("ann DONE Acknowledge alarm 4 on T.Status (Süd <b>)")
        .anyMatch(line -> line.startsWith("bob REFUSED"));
  }

  @Test
  void refusesABodyThatIsUnfit() throws IOException {
    for (String body :
        List.of(
            "[",
            "[]",
            "{\"comment\": 1}",
            "{\"severity\": \"alarm\"}",
            "{\"comment\": \"" + "x".repeat(1001) + "\"}",
            "[".repeat(9000))) {
      assertThat(rig.post("/api/alarms/4/acknowledge", body, ANN).status()).isEqualTo(400);
    }
    assertThat(rig.post("/api/alarms/4/acknowledge", " ".repeat(16_385), ANN).status())
        .isEqualTo(413);
  }

  @Test
  void pagesThroughThePast() throws IOException {
    for (long id = 1; id <= 5; id++) {
      rig.alarms.publish(new Alarm(id, "T.Status", Status.WARNING, "", TIME, TIME, null));
    }
    assertThat(
            JsonParser.parseString(rig.get("/api/alarms/past?before=5&limit=2").text())
                .getAsJsonArray())
        .extracting(alarm -> alarm.getAsJsonObject().get("id").getAsInt())
        .containsExactly(4, 3);
  }

  @Test
  void anOperatorHasAMeasurementLearnedAgain() throws IOException {
    rig.services.learning = "tower"::equals;

    assertThat(rig.post("/api/measurements/tower/relearn", "").status()).isEqualTo(401);
    assertThat(rig.post("/api/measurements/mast/relearn", "", ANN).status()).isEqualTo(404);
    assertThat(rig.post("/api/measurements/tower/relearn", "", ANN).status()).isEqualTo(204);
    assertThat(rig.audit).endsWith("ann DONE Relearn tower");
  }

  @Test
  void givesAlarmsAndARecordingThatTheSameTurbineFileReadsBack(@TempDir Path data)
      throws Exception {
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
    rig.appliance.reconfigure(turbine);
    List<Signal> signals =
        List.of(
            Signal.of("a", Quantity.ACCELERATION, 500, Math::sin),
            Signal.of("b", Quantity.ACCELERATION, 500, n -> n == 7 ? Double.NaN : Math.cos(n)),
            Signal.of("c", Quantity.STRESS, 500, n -> 1e6 * Math.cos(n)));
    rig.alarms.publish(new Alarm(4, "T.Status", Status.ALARM, "Soft", TIME, null, null));
    rig.alarms.keep(4, new Recording("tower", "x", TIME, 48_828.125, signals, Conditions.NONE));
    rig.alarms.acknowledge(4, "ann", "\"Seen\"");

    assertThat(rig.get("/api/alarms").text())
        .startsWith("[{\"id\":4,\"tag\":\"T.Status\",\"severity\":\"ALARM\"")
        .contains("\"cleared\":null", "\\\"Seen\\\"");
    assertThat(rig.get("/api/alarms/5/recording").head()).contains(" 404 ");
    assertThat(rig.get("/api/alarms/" + "9".repeat(30) + "/recording").head()).contains(" 404 ");
    assertThat(rig.ask("HEAD /api/alarms/4/recording", "").head())
        .contains("filename=\"mast-alarm-4.csv\"");
    Path file =
        Files.writeString(
            data.resolve("mast-alarm-4.csv"), rig.get("/api/alarms/4/recording").text());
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
    List<Signal> signals =
        Stream.of("=1+1", "-2", "a;@b,\"\n")
            .map(name -> Signal.of(name, Quantity.UNSPECIFIED, 1, n -> -1))
            .toList();
    rig.alarms.keep(1, new Recording("tower", "x", TIME, 25, signals, Conditions.NONE));
    assertThat(rig.get("/api/alarms/1/recording").text())
        .startsWith("time,_1_1 [-],'-2 [-],a__b___ [-]\r\n");
  }
}
