package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingFilesTest {
  private static final RecordingFiles TOWER = new RecordingFiles(Turbines.tower());

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,c~1,2,3   | {name: c}, {name: A}                        | 3 | 1
          a,b,c~1,2,3   | {name: x, source: b}, {name: y, source: 1}  | 2 | 1
          a,b~1,2       | {name: x}, {name: y}                        | 1 | 2
          a,b~1,2       | {name: x}, {name: b}                        | 1 | 2
          time,a,b~0,1,2 | {name: x, source: 2}, {name: y, source: 1} | 2 | 1
          1;2           | {name: ch0}, {name: ch1}                    | 1 | 2
          1;2;3~0;0;0   | {name: x}, {name: y}                        | 1 | 2
          """)
  void matchesChannels(String table, String channels, double first, double second)
      throws IOException {
    assertThat(read(table, "rate: 10, channels: [" + channels + "]").signals())
        .extracting(signal -> signal.sample(0))
        .containsExactly(first, second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,c~1,2,3       | rate: 1, channels: [{name: x}]                       | matches no column
          a,b~1,2           | rate: 1, channels: [{name: b}, {name: x}]            | 1 "a", 2 "b"
          1;2               | rate: 1, channels: [{name: x}, {name: y}, {name: z}] | matches no column
          9;0.5~9;0.1       | rate: 1, channels: [{name: x}]                       | like a clock
          a,b~1,2           | rate: 1, channels: [{name: x, source: 3}]            | not in the file
          a,b~1,2           | rate: 1, channels: [{name: x, source: b}, {name: b}] | the same column
          a,a~1,2           | rate: 1, channels: [{name: a}]                       | matches 2 columns
          a,a~1,2           | rate: 1                                              | two columns are named a
          a [g]~1           | rate: 1, channels: [{name: a, unit: m/s2}]           | in g, but turbine.yaml gives channel a in m/s2
          a [furlong]~1     | rate: 1                                              | unknown unit "furlong"
          a [dB]~1          | rate: 1, channels: [{name: a, unit: g}]              | unknown unit "dB"
          a (g),b (dB)~1,2  | rate: 1                                              | unknown unit "dB"
          acc_g~1           | rate: 1, channels: [{name: a, unit: m/s2}]           | is in g, but
          a~1               | kind: structure                                      | measurements.tower.rate
          time,a~0,1~0.02,1 | rate: 25                                             | 50 Hz, but measurements.tower.rate in turbine.yaml is 25 Hz
          """)
  void refusesWhatDoesNotFit(String table, String measurement, String message) {
    assertThatThrownBy(() -> read(table, measurement))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void neverTakesAClockWithNoHeaderForAChannel() throws IOException {
    String rows =
        IntStream.range(0, 100).mapToObj(row -> row * 0.25 + ",1").collect(Collectors.joining("~"));
    assertThat(read(rows, "").signals()).extracting(Signal::name).containsExactly("ch2");
    assertThat(read(rows, "rate: 9, channels: [{name: ramp, source: 1}]").rate()).isEqualTo(9);
    assertThatThrownBy(() -> read(rows, "rate: 9")).hasMessageContainingAll("4 Hz", "9 Hz");
    assertThatThrownBy(() -> read(rows + "~99.5,1", "rate: 4"))
        .hasMessageContaining("like a clock");
  }

  @Test
  void convertsToSi() throws IOException {
    List<Signal> signals =
        read(
                "a [g],b [Volts],c,d~2,2,2,2",
                "rate: 1, channels: [{name: a, scale: -1}, {name: b, unit: MPa, scale: 10}, {name: c, unit: rpm}, {name: d}]")
            .signals();
    assertThat(signals)
        .extracting(Signal::quantity)
        .containsExactly(
            Quantity.ACCELERATION, Quantity.STRESS, Quantity.ROTATION, Quantity.UNSPECIFIED);
    assertThat(signals)
        .extracting(signal -> (float) signal.sample(0))
        .containsExactly(-19.6133f, 2e7f, 2 / 60f, 2f);
  }

  @Test
  void makesNamesFitForTags() throws IOException {
    assertThat(read("Dev1/ai0,bearing.gs~1,2", "rate: 1").signals())
        .extracting(Signal::name)
        .containsExactly("Dev1_ai0", "bearing_gs");
  }

  @ParameterizedTest
  @CsvSource({
    "tower_20260102T030405Z.wav, 2026-01-02T03:04:05Z",
    "WT07_2026-01-02_03-04-05.csv, 2026-01-02T03:04:05Z",
    "20200409_220000.tdms, 2020-04-09T22:00:00Z",
    "2004.02.12.10.32.39, 2004-02-12T10:32:39Z",
    "a20260102030405.csv, 2026-01-02T03:04:05Z",
    "2026-01-02T03:04:05.250+01:00.csv, 2026-01-02T02:04:05.250Z",
    "20260102T030405-0500.csv, 2026-01-02T08:04:05Z",
    "20260102_030405-0100.csv, 2026-01-02T03:04:05Z",
    "2026-01-02 0304.csv, 2026-01-02T03:04:00Z",
    "2026-01-02.csv, 2026-01-02T00:00:00Z",
    "2026-01-02_run3.csv,",
    "20261302_030405.csv,",
    "acc_00001.csv,"
  })
  void findsTheTimeInAName(String name, Instant time) {
    assertThat(TOWER.timeOf(Path.of(name))).isEqualTo(Optional.ofNullable(time));
  }

  @Test
  void prefersContentToNameToFallback() throws IOException {
    Path file = Files.writeString(folder.resolve("20200101_000000.csv"), "time,a\n2026-01-01,1\n");
    assertThat(TOWER.timeOf(file)).hasValue(Instant.parse("2026-01-01T00:00:00Z"));
    assertThat(read("a~1", "rate: 1").time()).isEqualTo(Instant.EPOCH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          millis,a,b~5000,1,4~5040,2,5~5080,3,6                                              | ''
          Time - Plot 0,a,Time - Plot 1,b~0,1,0,4~0.04,2,0.04,5~0.08,3,0.08,6                | ''
          Time - Plot 0,a,Time - Plot 1,b~0,1,0,4~1,2,1,5~2,3,2,6                            | rate: 25
          Hour,Minute,Second,a,b~9,5,0,1,4~9,5,0.04,2,5~9,5,0.08,3,6                         | rate: 25
          time,Millisecond,a,b~0,0,1,4~0.04,40,2,5~0.08,80,3,6                               | ''
          N°;a;b~1;1;4~2;2;5~3;3;6                                                           | rate: 25
          x-axis,1,2~second,m/s2,m/s2~0,1,4~0.04,2,5~0.08,3,6                                | ''
          Time (s)  Acc X (m/s2)  Acc Y (m/s2)~0.00  1  4~0.04  2  5~0.08  3  6              | ''
          time a b~1 0 1 4~2 0.04 2 5~3 0.08 3 6                                             | ''
          time;a;b;;;~0;1;4;;;~0,04;2;5;;RMS;2,2~0,08;3;6;;;~;;;;Max;6                       | ''
          ;time;a;b~;0;1;4~;0,04;2;5~;0,08;3;6~;Total;6;15                                   | ''
          """)
  void takesOnlyTheSamplesAsChannels(String table, String measurement) throws IOException {
    Recording recording = read(table, measurement);

    assertThat(recording.rate()).isEqualTo(25);
    assertThat(recording.signals().stream().map(signal -> signal.samples()))
        .containsExactly(new double[] {1, 2, 3}, new double[] {4, 5, 6});
  }

  @Test
  void findsTheMeasurementByPattern() {
    RecordingFiles files =
        new RecordingFiles(Turbines.of("measurements: {rest: {}, gear: {files: 'g(?)_*.wav'}}"));
    assertThat(files.measurementOf(Path.of("in/G(1)_7.WAV")).map(Measurement::name))
        .hasValue("gear");
    assertThat(files.measurementOf(Path.of("g(1)_7-wav")).map(Measurement::name)).hasValue("rest");
    assertThat(
            new RecordingFiles(Turbines.of("measurements: {a: {}, b: {}}"))
                .measurementOf(Path.of("a")))
        .isEmpty();
  }

  @Property(seed = "1")
  void ordersNamesByTheirNumbers(
      @ForAll @IntRange(max = 99_999) int one, @ForAll @IntRange(max = 99_999) int gap) {
    assertThat(
            RecordingFiles.BY_NAME.compare(
                Path.of("run00" + one + ".csv"), Path.of("RUN" + (one + gap + 1) + ".csv")))
        .isNegative();
  }

  private Recording read(String table, String measurement) throws IOException {
    Turbine turbine = Turbines.of("measurements: {tower: {" + measurement + "}}");
    Path file = Files.writeString(folder.resolve("a.csv"), table.replace('~', '\n'));
    return new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH);
  }
}
