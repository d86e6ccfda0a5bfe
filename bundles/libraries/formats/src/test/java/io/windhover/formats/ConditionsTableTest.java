package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionsTableTest {
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final String ROWS =
      """
      Time,Wind Speed,yaw [deg],power (MW),note
      2026-01-01T00:10Z,12,10,,b
      2026-01-01T00:00Z,8,350,1.5,a
      2026-01-01T00:00Z,8,350,1.5,again
      """;

  @TempDir Path folder;

  @Test
  void weighsRowsByHowLongTheyHold() throws IOException {
    ConditionsTable table = read(ROWS, "");
    Conditions conditions = table.during(START.plusSeconds(150), 600);
    assertThat(conditions.get(Condition.WIND_SPEED)).hasValue(9);
    assertThat(conditions.get(Condition.POWER)).hasValue(1500);
    assertThat(conditions.get(Condition.PITCH)).isEmpty();
    assertThat(table.during(START.plusSeconds(300), 600).get(Condition.YAW)).hasValue(0);
    assertThat(table.during(START, 600).get(Condition.YAW)).hasValue(350);
    assertThat(table.during(START.minusSeconds(600), 600)).isEqualTo(Conditions.NONE);
    assertThat(table.during(START.plusSeconds(9999), 600).get(Condition.WIND_SPEED)).hasValue(12);
  }

  @Test
  void oppositeDirectionsHaveNoMean() throws IOException {
    assertThat(read("time,yaw\n2026-01-01 00:00,90\n2026-01-01 00:01,270\n", "").during(START, 120))
        .isEqualTo(Conditions.NONE);
  }

  @Test
  void rowsExpire() throws IOException {
    ConditionsTable table = read(ROWS, "maxAge: 900");
    assertThat(table.during(START.plusSeconds(1499), 600).get(Condition.WIND_SPEED)).hasValue(12);
    assertThat(table.during(START.plusSeconds(1500), 600)).isEqualTo(Conditions.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rotorSpeed\n16.1\n",
        "time,rotorSpeed\n2030-01-01,16.1\n",
        "time,rotorSpeed\n-,-\n0,16.1\n"
      })
  void aSingleRowHoldsAtAllTimes(String text) throws IOException {
    assertThat(read(text, "maxAge: 1").during(START, 1).get(Condition.ROTOR_SPEED)).hasValue(16.1);
  }

  @Test
  void takesEachConditionFromTheTableThatCoversTheTime() throws IOException {
    ConditionsTable later = read("time,windSpeed\n2026-01-02,3\n2026-01-03,4\n", "");
    List<ConditionsTable> tables = List.of(later, read(ROWS, ""));
    assertThat(ConditionsTable.during(tables, START, 600).get(Condition.WIND_SPEED)).hasValue(8);
    assertThat(ConditionsTable.during(tables, START.plus(Duration.ofDays(1)), 600))
        .isEqualTo(Conditions.NONE.with(Condition.WIND_SPEED, 3).with(Condition.YAW, 10));
  }

  @Test
  void mapsColumns() throws IOException {
    ConditionsTable table =
        read("id;At;Ws\n1;2026-01-01;7,5\n2;2026-01-02;9\n", "columns: {time: At, windSpeed: WS}");
    assertThat(table.during(START, 60).get(Condition.WIND_SPEED)).hasValue(7.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,Ws~2026-01-01,1~           | ''                      | conditions: {columns:
          time,yaw~2026-01-01,1~          | columns: {power: P}     | no column "P"
          time,yaw~0,1~600,2~             | ''                      | needs a column "time"
          time,power [hp]~2026-01-01,1~   | ''                      | give power in kW
          time,yaw,Yaw~2026-01-01,1,2~    | ''                      | columns 2 and 3
          time,yaw~13/01/2026,1~          | ''                      | line 2, column 1
          """)
  void saysWhatToMend(String text, String section, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n'), section))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesTwoTurbinesInOneTable() {
    Path scada = SharedData.path("scada/res_homer_july2023.csv");
    assertThatThrownBy(
            () -> ConditionsTable.read(scada, turbine("columns: {windSpeed: WindSpeedMean}")))
        .hasMessageContaining("keep one turbine's rows");
  }

  private ConditionsTable read(String text, String section) throws IOException {
    return ConditionsTable.read(
        Files.writeString(folder.resolve("conditions.csv"), text), turbine(section));
  }

  private static Turbine turbine(String section) {
    return Turbines.of("{measurements: {tower: {}}, conditions: {" + section + "}}");
  }
}
