package io.windhover.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TurbineFileTest {

  private static final String EXAMPLE =
      """
      name: Süd 07
      ratedPower: 5e3
      measurements:
        tower:
          rate: 25
          channels:
            - &first {name: n90, unit: m/s², height: 90, azimuth: 0}
            - {<<: *first, name: e90, azimuth: 90, source: 2, scale: -1}
        mast: {kind: structure, files: "mast_*"}
        gearbox: {kind: drivetrain}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void readsWhatWindowsSaves(String encoding, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + EXAMPLE.replace("\n", "\r\n");
    TurbineFile turbine = TurbineFile.read(write(text, Charset.forName(encoding)));

    assertThatNoException().isThrownBy(turbine::refuseUnknownKeys);
    assertThat(turbine.name()).isEqualTo("Süd 07");
    assertThat(turbine.ratedPower()).hasValue(5000);
    assertThat(turbine.learningRecordings()).isEqualTo(600);
    Measurement tower = turbine.measurements().get(0);
    assertThat(tower.rate()).hasValue(25);
    Channel east = tower.channel("e90").orElseThrow();
    assertThat(east.unit().orElseThrow().quantity()).isEqualTo(Quantity.ACCELERATION);
    assertThat(east.height()).hasValue(90);
    assertThat(east.azimuth()).hasValue(90);
    assertThat(east.source()).contains("2");
    assertThat(east.scale()).isEqualTo(-1);
  }

  @Test
  void readsWhatWasPastedFromADocument() throws IOException {
    String pasted =
        EXAMPLE.replace(": ", ":\u00a0").replace("\"mast_*\"", "“mast_*”").replace("-1", "\u22121");
    TurbineFile turbine = TurbineFile.read(write(pasted, StandardCharsets.UTF_8));

    assertThat(turbine.measurements().get(1).files()).contains("mast_*");
    assertThat(turbine.measurements().get(0).channels().get(1).scale()).isEqualTo(-1);
  }

  @Test
  void oneLineMayHoldTwoEncodings() throws IOException {
    Path file = write("{name: Süd Ã¶, measurements: {tower: {}}}", StandardCharsets.ISO_8859_1);

    assertThat(TurbineFile.read(file).name()).isEqualTo("Süd ö");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-03-01", "2026-03-01 00:00Z", "2026-03-01T01:00:00+0100"})
  void readsATimeAsItIsTyped(String time) {
    assertThat(TurbineFile.parse("t", EXAMPLE + "since: " + time).settings().get("since").time())
        .isEqualTo(Instant.parse("2026-03-01T00:00:00Z"));
  }

  @Test
  void aCommentMayBeInAnyCodePage() throws IOException {
    Path file = write("measurements: {tower: {}} # Башня\n", Charset.forName("windows-1251"));

    assertThat(TurbineFile.read(file).measurements()).hasSize(1);
  }

  @Test
  void onlyTheFirstMeasurementOfAKindHasPlainTagNames() {
    assertThat(TurbineFile.parse("t", EXAMPLE).measurements())
        .extracting(measurement -> measurement.tagPrefix("Modes"))
        .containsExactly("Modes", "Modes.mast", "Modes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ratedPower: 5e3   | ratedPowr: 5e3     | t:2: ratedPowr: unknown key; did you mean ratedPower?
          measurements:     | measurments:       | t:3: measurments: unknown key; did you mean measurements?
          height: 90        | hieght: 90         | t:7: measurements.tower.channels[1].hieght: unknown key; did you mean height?
          name: e90         | name: n90          | t:8: measurements.tower.channels[2].name: n90 names an earlier channel
          name: n90         | name: n.90         | t:7: measurements.tower.channels[1].name: "n.90" becomes part of tag names
          height: 90        | height: 90,5       | t:7: measurements.tower.channels[1].5: unknown key; if a decimal comma
          rate: 25          | rate: 25 Hz        | t:5: measurements.tower.rate: "25 Hz" is not a number
          rate: 25          | rate: 12,5         | t:5: measurements.tower.rate: "12,5" is not a number
          rate: 25          | rate: .inf         | t:5: measurements.tower.rate: ".inf" is not a number
          rate: 25          | rate: -25          | t:5: measurements.tower.rate: is -25, but must be from 0.001
          rate: 25          | rate:              | t:5: measurements.tower.rate: has no value
          rate: 25          | colour: red        | t:5: measurements.tower.colour: unknown key; use one of channels, files, kind, learning, rate
          m/s²              | furlongs           | t:7: measurements.tower.channels[1].unit: "furlongs" is not known; use m/s2,
          kind: drivetrain  | kind: drivetrian   | t:10: measurements.gearbox.kind: "drivetrian" is not known; did you mean drivetrain?
          gearbox:          | mast:              | t:10: measurements.mast: is also on line 9
          {kind: drivetrain}| drivetrain         | t:10: measurements.gearbox: must be a section
          "mast_*"          | *.csv              | put quotes around a value that begins with *
          scale: -1}        | scale: -1          | t:9: not valid YAML
          """)
  void anErrorGivesTheLineAndWhatToDo(String right, String wrong, String message) {
    assertRefused(EXAMPLE.replace(right, wrong), message);
  }

  @Test
  void refusesTabsEmptinessAndWhatIsPastTheLimits() {
    assertRefused("measurements:\n\ttower: {}", "t:2: not valid YAML: a tab; indent with spaces");
    assertRefused("", "t:1: measurements: is missing");
    assertRefused("name: a\nb: \u0000", "t:2: character U+0000");
    assertRefused("a: " + "[".repeat(10_000), "beyond the limits");
    assertRefused("measurements: &m {tower: {channels: *m}}", "name: is missing");
  }

  @Test
  void refusesFilesThatAreNoText() throws IOException {
    Path cyrillic = write("name: Ветряк", Charset.forName("windows-1251"));
    assertThatExceptionOfType(SettingsException.class)
        .isThrownBy(() -> TurbineFile.read(cyrillic))
        .withMessageEndingWith(
            "turbine.yaml:1: neither UTF-8 nor Western text; save the file as UTF-8");
    Path huge = write("#".repeat(2_000_000), StandardCharsets.UTF_8);
    assertThatExceptionOfType(SettingsException.class)
        .isThrownBy(() -> TurbineFile.read(huge))
        .withMessageContaining("limit of 1 MB");
  }

  @Test
  void aKeyIsKnownOnceABundleHasAskedForIt() {
    TurbineFile turbine =
        TurbineFile.parse("t", EXAMPLE + "opcua: {port: 1}\nfatigue: {spots: []}");

    assertThat(turbine.settings().get("opcua").get("port").or(4840).integer(1, 9)).isEqualTo(1);
    assertThatExceptionOfType(SettingsException.class)
        .isThrownBy(turbine::refuseUnknownKeys)
        .withMessageContaining("fatigue: unknown key")
        .withMessageNotContaining("opcua:");
  }

  @Test
  void aMutatedFileIsReadOrRefusedWithItsName() {
    Random random = new Random(3);
    String marks = ":-[]{},&*!|>'\"#%@`<? \n\t0";
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder(EXAMPLE);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
      }
      try {
        TurbineFile.parse("t", text.toString()).refuseUnknownKeys();
      } catch (SettingsException e) {
        assertThat(e.getMessage()).startsWith("t:");
        refused++;
      }
    }
    assertThat(refused).isBetween(1500, 2999);
  }

  @Test
  void aSectionIsCutOutWithItsComment() throws IOException {
    Path file =
        write("a: 1\n\n# why\nsimulator:\n  seed: 1\n\n  pace: 2\nb: 2\n", StandardCharsets.UTF_8);

    assertThat(TurbineFile.textWithout(file, "simulator")).isEqualTo("a: 1\n\nb: 2\n");
  }

  private Path write(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve(TurbineFile.NAME), text, charset);
  }

  private static void assertRefused(String text, String message) {
    assertThatExceptionOfType(SettingsException.class)
        .isThrownBy(() -> TurbineFile.parse("t", text).refuseUnknownKeys())
        .withMessageContaining(message);
  }
}
