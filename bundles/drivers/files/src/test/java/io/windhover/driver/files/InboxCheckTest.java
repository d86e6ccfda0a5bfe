package io.windhover.driver.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.formats.RecordingFiles;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.Turbines;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InboxCheckTest {
  @Test
  void knowsAllOfItsKeys() {
    TurbineFile turbine =
        Turbines.of(
            """
            measurements: {tower: {files: "tower_*"}, gearbox: {files: "gearbox_*"}}
            inbox: {folder: /srv/drop, settle: 10, keep: 0}
            conditions: {maxAge: 1200, columns: {time: Stamp, yaw: Nacelle}}
            """);
    assertThat(new InboxCheck().check(turbine))
        .containsExactly("Recordings are taken from /srv/drop.");
    assertThatNoException().isThrownBy(turbine::refuseUnknownKeys);
  }

  @Test
  void asksNoPatternOfLiveMeasurementsAndGivesThemNoFiles() {
    TurbineFile turbine = Turbines.of("measurements: {a: {stream: {}}, b: {}, c: {opcua: {}}}");

    assertThat(new InboxCheck().check(turbine)).hasSize(1);
    assertThat(new RecordingFiles(turbine).measurementOf(Path.of("any.csv")))
        .isEqualTo(turbine.measurement("b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          measurements: {a: {files: a*}, b: {}}                | measurements.b.files: is needed
          measurements: {a: {files: a*}, b: {files: A*}}       | also the pattern of a
          measurements: {a: {files: in/a*}}                    | leave out the folder
          {measurements: {a: {}}, inbox: {settle: -1}}         | inbox.settle
          {measurements: {a: {}}, conditions: {maxAge: 0}}     | conditions.maxAge
          """)
  void saysWhatIsWrong(String yaml, String message) {
    assertThatThrownBy(() -> new InboxCheck().check(Turbines.of(yaml)))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }
}
