package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTimesTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.csv            | 01/02/2026 23:50~02/02/2026 00:00  | 2026-02-01T23:50:00Z
          a.csv            | 01/02/2026 23:50~01/03/2026 00:00  | 2026-01-02T23:50:00Z
          a.csv            | 01/02/2026 0:00~01/02/2026 20:00~01/03/2026 4:00 | 2026-01-02T00:00:00Z
          a.csv            | 12/01/2026~13/01/2026              | 2026-01-12T00:00:00Z
          a.csv            | 01.02.2026 10:00                   | 2026-02-01T10:00:00Z
          a.csv            | 02/02/2026 12:00 AM                | 2026-02-02T00:00:00Z
          a.csv            | 26-01-31 23:50~26-02-01 00:00      | 2026-01-31T23:50:00Z
          a.csv            | 31 01 2026 24:00                   | 2026-02-01T00:00:00Z
          a.csv            | "Sat, 31 Jan 2026 10:00:00 GMT"    | 2026-01-31T10:00:00Z
          a.csv            | "March 3, 2026 1:05 pm"            | 2026-03-03T13:05:00Z
          a.csv            | 3. März 2026 10.30.00 MEZ          | 2026-03-03T09:30:00Z
          a_2026-01-02.csv | 01/02/2026 10:00                   | 2026-01-02T10:00:00Z
          """)
  void decidesTheOrderOfADateFromTheWholeFile(String name, String times, Instant start)
      throws IOException {
    assertThat(read(name, "time,a\n" + times.replace("~", ",1\n") + ",1\n").time()).hasValue(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01/02/2026 10:00~01/02/2026 10:10 | ''                      | 2026-02-01 (dayFirst) or 2026-01-02 (monthFirst); set measurements.tower.dates
          01/02/2026~02/02/2026~03/02/2026  | ''                      | set measurements.tower.dates
          26/01/31 10:00                    | ''                      | 2031-01-26 (dayFirst) or 2026-01-31 (yearFirst)
          13/01/2026~01/14/2026             | ''                      | line 3, column 1: "01/14/2026" does not have its day and month in the order
          13/01/2026                        | dates: monthFirst       | does not have its day and month
          2026-01-31 10:00 IST              | ''                      | is not a time as expected
          2026-03-29 02:30                  | timeZone: Europe/Berlin | does not exist in Europe/Berlin
          2026-10-25 02:30~2026-10-25 02:31 | timeZone: Europe/Berlin | show this time twice
          2026-03-29 01:58~2026-03-29 01:59~2026-03-29 03:00 | ''     | if the clocks went forward, set measurements.tower.timeZone
          0~1~2~9                           | ''                      | line 5: the time jumps by 7 s
          0~1~2~3~4.5~5.5~8~9~10            | ''                      | line 8: the time jumps by 2.5 s
          46023.5                           | ''                      | spreadsheet's day
          """)
  void saysWhatIsUnclear(String times, String settings, String message) {
    assertThatThrownBy(() -> recording("time,a\n" + times.replace("~", ",1\n") + ",1\n", settings))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-29T00:30:00Z, 1",
    "2026-10-24T23:30:00Z, 1",
    "2026-10-25T00:50:00Z, 1",
    "2026-10-25T01:30:00Z, 1",
    "2026-10-24T23:30:00Z, -1"
  })
  void runsOnThroughAChangeOfTheClocks(Instant start, int direction) throws IOException {
    String rows =
        rows(
            300,
            row -> {
              int sample = direction > 0 ? row : 299 - row;
              return LocalDateTime.ofInstant(start.plusSeconds(40L * sample), BERLIN)
                  + ","
                  + sample;
            });

    Recording recording = recording("time,a\n" + rows, "timeZone: Europe/Berlin");

    assertThat(recording.time()).isEqualTo(start);
    assertThat(recording.rate()).isEqualTo(0.025);
    assertThat(recording.signals().get(0).samples())
        .containsExactly(IntStream.range(0, 300).asDoubleStream().toArray());
  }

  @Test
  void aNameIsInTheConfiguredZoneUnlessItSaysOtherwise() {
    Turbine turbine = Turbines.of("{timeZone: Europe/Berlin, measurements: {tower: {}}}");
    RecordingFiles files = new RecordingFiles(turbine);

    assertThat(files.timeOf(Path.of("a_20260701_120000.wav")))
        .hasValue(Instant.parse("2026-07-01T10:00:00Z"));
    assertThat(files.timeOf(Path.of("a_20260701T120000Z.wav")))
        .hasValue(Instant.parse("2026-07-01T12:00:00Z"));
  }

  @Test
  void aMissingRowIsAGapInARecordingAndNoSampleOfTheFile() throws IOException {
    String table = "time,a\n0,1\n1,2\n2,3\n4,5\n5,6\n";

    assertThat(recording(table, "").signals().get(0).samples())
        .containsExactly(1, 2, 3, Double.NaN, 5, 6);
    assertThat(read("a.csv", table).columns().get(0).values()).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource({
    "1024, %.3f, 3000",
    "800, %.3f, 3000",
    "256, %.3f, 9",
    "0.1, %.0f, 9",
    "1000000, %.6f, 500"
  })
  void findsTheRateBehindCoarseTimes(double rate, String format, int count) throws IOException {
    String rows =
        rows(
            count,
            row -> String.format(Locale.ROOT, format, 1_769_903_999 + row / rate) + "," + row);

    Recording recording = recording("time,a\n" + rows, "");

    assertThat(recording.rate()).isEqualTo(rate);
    assertThat(recording.length()).isEqualTo(count);
  }

  @Test
  void rowsThatShareTheirSecondNeedTheRateConfirmed() throws IOException {
    String table =
        "time,a\n" + rows(250, row -> Instant.EPOCH.plusSeconds((row + 7) / 25) + "," + row / 2);

    assertThatThrownBy(() -> recording(table, "")).hasMessageContaining("one series at 25 Hz");
    assertThatThrownBy(() -> recording(table, "rate: 50"))
        .hasMessageContainingAll("25 Hz", "50 Hz");
    assertThat(recording(table, "rate: 25").length()).isEqualTo(250);
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }

  private SampleFile read(String name, String table) throws IOException {
    return SampleFile.read(Files.writeString(folder.resolve(name), table), FileSettings.NONE);
  }

  private Recording recording(String table, String settings) throws IOException {
    Turbine turbine = Turbines.of("measurements: {tower: {" + settings + "}}");
    Path file = Files.writeString(folder.resolve("a.csv"), table);
    return new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH);
  }
}
