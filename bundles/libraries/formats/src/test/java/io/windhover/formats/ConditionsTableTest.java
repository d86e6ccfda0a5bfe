package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.turbine.Turbine;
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
          time,Xy~2026-01-01,1~           | ''                      | conditions: {columns:
          time,yaw~2026-01-01,1~          | columns: {power: P}     | no column "P"
          time,yaw~0,1~600,2~             | ''                      | needs a column "time"
          time,power [hp]~2026-01-01,1~   | ''                      | give power in kW
          time,yaw,Yaw~2026-01-01,1,2~    | ''                      | columns 2 and 3
          time,yaw~02/01/2026,1~          | ''                      | set conditions.dates
          Local time,yaw~2026-01-01,1~    | ''                      | set conditions.timeZone
          Time (EST),yaw~2026-01-01,1~    | ''                      | set conditions.timeZone
          time,TZ,yaw~2026-01-01,CET,1~   | ''                      | set conditions.timeZone
          Time zone: (UTC+01:00) Berlin~time,yaw~2026-01-01,1~ | '' | set conditions.timeZone
          time,ws,yaw~2026-01-01,8 m/s,1~ | ''                      | "8 m/s" is not a number
          time,yaw~2026-01-01 09:00-09:10,1~ | ''                   | is not a time
          time,temperature~2026-01-01,280 | ''                      | conditions.units.temperature
          time,genRpm~2026-01-01,1~       | ''                      | conditions.gearRatio
          time,wtg,yaw~2026-01-01,A,1~    | turbine: B              | has no rows of "B"
          time,yaw~2026-01-01,1~2026-01-01,2 | ''                   | line 2 and line 3 give different
          """)
  void saysWhatToMend(String text, String section, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n'), section))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Date and time,Wind speed (m/s),"Wind speed, Maximum (m/s)",Rotor speed (RPM),Power (kW)~@,8,11,12,1500 | ''
          Wind_turbine_name,Date_time,Ws_avg,Ws_max,Rs_avg,P_avg~R1,@,3,4,5,6~R2,@,8,11,12,1500 | turbine: r2
          Turbine_ID,Timestamp,Amb_WindSpeed_Avg,Gen_RPM_Avg,Grd_Prod_Pwr_Avg~T01,@,8,1200,1500~T02,@,1,2,3 | turbine: T1, gearRatio: 100
          Zeit;Windgeschwindigkeit [km/h];Rotordrehzahl [U/min];Leistung [kW];Status~@;28,8;12;1.500;OK | ''
          time,windSpeed,rotorSpeed,power~@,8,12,1500 | turbine: W
          time,wind_speed_ms,rotor_speed_hz,active_power_mw~@,8,0.2,1.5 | ''
          time,WT1 wind speed,WT2 wind speed,WT2 rotor speed,WT2 power~@,3,8,12,1500 | turbine: WT2
          ,WT1,,WT2,,,~time,wind,power,wind,power,rpm~@,3,4,8,1500,12 | turbine: WT2
          time,Wind speed (max),Wind speed (avg),rpm,power,pitch~@,11,8,12,1500000,-9999 | units: {power: W}
          time,ws,rpm,power,Temp [%]~@,8,,1500,7~@,,12,1500,7 | columns: {temperature: none}
          @,8,12,1500~2026-01-02,1,2,3 | columns: {windSpeed: 2, rotorSpeed: 3, power: 4}
          Horodatage;Éolienne;Vitesse du vent;Vitesse rotor;Puissance~@;E1;1;2;3~@;E2;8;12;1500 | turbine: E2
          Anlage;Zeit;Wind Ø;Drehzahl Ø;Leistung Ø~A;@;8;12;1500~A;2026-01-02;1;2;3~Summe;;9;14;1503 | ''
          time,A_Ambient WindSpeed Avg. (1),A_Rotor RPM Avg. (2),A_Grid Production Power Avg. (3)~@,8,12,1500 | turbine: A
          time,ws,rpm,power,yaw,pitch,temp~@,8,12,1500,9999,32767,<NA> | ''
          time,ws,rpm,power,yaw~@,8,12,1500,3.4e38~2026-01-02,1,2,3,4 | ''
          time,ws,rpm,power~46023,8,12,1500~46023.00694,1,2,3 | ''
          time,ws,rpm,power~@,1,2,3~2026-01-01T00:10Z,8,12,1500 | stamps: end
          """)
  void readsWhatPortalsExport(String text, String section) throws IOException {
    assertThat(
            read(text.replace("@", START.toString()).replace('~', '\n'), section)
                .during(START, 600))
        .isEqualTo(
            Conditions.NONE
                .with(Condition.WIND_SPEED, 8)
                .with(Condition.ROTOR_SPEED, 12)
                .with(Condition.POWER, 1500));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time                            | Wed Jul  1 10:00:00 UTC 2026        | ''
          time                            | 2026-07-01 12:00:00 +0200 CEST      | ''
          time                            | 01.07.2026 10:00 Uhr                | ''
          time                            | 01/07/2026 10h00                    | dates: dayFirst
          Interval                        | 01.07.2026 10:00 - 01.07.2026 10:10 | ''
          Zeit (MEZ/MESZ)                 | 2026-07-01 12:00                    | ''
          Time (CET)                      | 2026-07-01 11:00                    | timeZone: UTC+1
          Time (CET)                      | 2026-07-01 12:00                    | timeZone: UTC
          Time (UTC + 0530)               | 2026-07-01 15:30                    | ''
          Date/Time (Europe/Paris)        | 2026-07-01 12:00                    | ''
          Time zone: Europe/Berlin~time   | 2026-07-01 12:00                    | ''
          Time zone: UTC~time             | 2026-07-01 10:00                    | timeZone: Europe/Berlin
          TimeStamp,TimeStampUTC          | 2026-07-01 12:00,2026-07-01 10:00   | ''
          """)
  void findsTheInstantOfARow(String heading, String time, String section) throws IOException {
    String text = heading + ",power~" + time + ",5~" + time.replace("2026", "2027") + ",6~";
    ConditionsTable table = read(text.replace('~', '\n'), section);
    Instant start = Instant.parse("2026-07-01T10:00:00Z");

    assertThat(table.during(start.minusSeconds(1), 1)).isEqualTo(Conditions.NONE);
    assertThat(table.during(start, 1).get(Condition.POWER)).hasValue(5);
  }

  @Test
  void notesAConditionThatHoldsWords() throws IOException {
    assertThat(read("wind,pitch\n8,Comm Fail\n", "").notes())
        .singleElement()
        .asString()
        .contains("\"pitch\" is left out");
  }

  @Test
  void takesTheGearRatioFromTheDrivetrainOrSaysThatItLacksOne() throws IOException {
    String table = "Generator speed,wind\n1200,8\n";
    Turbine geared =
        Turbines.of(
            "{measurements: {t: {}}, drivetrain: {stages: [{name: A, parallel: {wheel: 100, pinion: 20}, output: generator}]}}");

    assertThat(read(table, "").notes()).singleElement().asString().contains("conditions.gearRatio");
    assertThat(
            ConditionsTable.read(folder.resolve("conditions.csv"), geared)
                .during(START, 1)
                .get(Condition.ROTOR_SPEED))
        .hasValue(240);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01:30,0~02:00,1~02:30,2~02:00,3~02:30,4~03:00,5",
        "01:30,0~02:00,1~02:00,3~02:30,2~02:30,4~03:00,5",
        "03:00,5~02:30,4~02:00,3~02:30,2~02:00,1~01:30,0"
      })
  void tellsApartTheHourThatAutumnRepeats(String rows) throws IOException {
    ConditionsTable table =
        read(
            "time,power\n2026-10-25 " + rows.replace("~", "\n2026-10-25 "),
            "timeZone: Europe/Berlin");

    for (int row = 0; row < 6; row++) {
      assertThat(
              table
                  .during(Instant.parse("2026-10-24T23:30:00Z").plusSeconds(1800L * row), 1800)
                  .get(Condition.POWER))
          .hasValue(row);
    }
  }

  private ConditionsTable read(String text, String section) throws IOException {
    return ConditionsTable.read(
        Files.writeString(folder.resolve("conditions.csv"), text), turbine(section));
  }

  private static Turbine turbine(String section) {
    return Turbines.of("{measurements: {tower: {}}, conditions: {" + section + "}}");
  }
}
