package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFormatTest {
  private static final double GAP = Double.NaN;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,a [g],b\n0,1.5,-2\n0.04,0.25,3e2\n",
        "\ufeffTime;a [g];b\r\n0;1,5;-2\r\n0,04;0,25;3E+02\r\n\r\n",
        "t [ms]\ta (g)\tb\r0\t1,5\t\u22122\r40\t,25\t300",
        "  time   a [g]  b\n 0.00  1.5  -2\n 0.04  0.25  +300\n",
        "# logger 7\n# time a [g] b\n0 1.5 -2\n0.04 0.25 300\n",
        "sep=;\ntime;a;b;\ns;g;-;\n0;1,5;-2;\n;;;\n0,04;0,25;300;\n",
        "Tower test,,\n\n\"time\", \"a [g]\", \"b\"\n0, \"1,5\", -2\n\"0,04\", \"0,25\", 300\n",
        ",time_us,a [g],b,note\n0,0,1.5,-2,ok\n1,40000,0.25,300,\n",
        "Date;Time;a [g];b\n2026-01-01;00:00:00,00;1,5;-2\n2026-01-01;00:00:00,04;0,25;300\n"
      })
  void readsOneTableInEveryForm(String text) throws IOException {
    List<Column> columns = read(text).columns();
    assertThat(columns).extracting(Column::name).containsExactly("a", "b");
    assertThat(columns).extracting(Column::unit).containsExactly("g", "");
    assertThat(columns.get(0).rate()).hasValue(25);
    assertThat(columns.get(0).values()).containsExactly(1.5, 0.25);
    assertThat(columns.get(1).values()).containsExactly(-2, 300);
  }

  @Test
  void readsUtf16() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a"), "\ufeffa [µm/m]\tb\r\n1\t2\r\n", StandardCharsets.UTF_16LE);
    assertThat(SampleFile.read(file, FileSettings.NONE).columns().get(0).unit()).isEqualTo("µm/m");
  }

  @Test
  void keepsGapsInTheirPlace() throws IOException {
    assertThat(read("a,b\n1,2\n,3\nNaN,4\n,\n\n5,6\n,\n").columns().get(0).values())
        .containsExactly(1, GAP, GAP, GAP, 5);
    assertThat(read("1\n\"\"\n3\n\n").columns().get(0).values()).containsExactly(1, GAP, 3);
  }

  @Test
  void tellsOneColumnWithDecimalCommasFromTwo() throws IOException {
    assertThat(read("1,5\n-0,25\n").columns().get(0).values()).containsExactly(1.5, -0.25);
    assertThat(read("north top\n1,5\n2,5\n").columns().get(0).values()).containsExactly(1.5, 2.5);
    assertThat(read("1,5\n2,-5\n").columns()).hasSize(2);
  }

  @Test
  void findsTheDataBelowManyTitlesAndAChannelThatStartsLate() throws IOException {
    String titles = "Gain,high\n".repeat(400) + "% 1.5\n";

    assertThat(read(titles + "a,b,c\n1,2,3\n").columns())
        .extracting(Column::name)
        .containsExactly("a", "b", "c");
    assertThat(read("0.5,\n".repeat(300) + "0.5,7\n").columns().get(1).values()).endsWith(GAP, 7);
  }

  @Test
  void takesNumberedHeadingsForNoSamples() throws IOException {
    assertThat(read(",0\n0,0.5\n1,0.25\n").columns().get(0).values()).containsExactly(0.5, 0.25);
    assertThat(read("0,1\n" + "0.5,0.25\n".repeat(30)).columns().get(0).values()).hasSize(30);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-01-01T01:00:00+01:00, 2026-01-01T01:00:00.5+01:00",
    "2026-01-01 00:00:00, 2026-01-01 00:00:00.500",
    "20260101T000000Z, 20260101T000000.5Z",
    "1767225600, 1767225600.5",
    "1767225600000, 1767225600500"
  })
  void findsStartAndRate(String first, String second) throws IOException {
    SampleFile file = read("time,a\n" + first + ",1\n" + second + ",2\n");
    assertThat(file.time()).hasValue(Instant.parse("2026-01-01T00:00:00Z"));
    assertThat(file.columns().get(0).rate()).hasValue(2);
  }

  @ParameterizedTest
  @CsvSource({"30, %.2f", "256, %.3f", "25600, %.6f", "12.5, %.2f", "29.97, %.4f"})
  void recoversTheRateFromRoundedTimes(double rate, String format) throws IOException {
    String rows =
        IntStream.range(0, 2000)
            .mapToObj(row -> String.format(Locale.ROOT, format + ",1\n", row / rate))
            .collect(Collectors.joining());
    assertThat(read("time,a\n" + rows).columns().get(0).rate()).hasValue(rate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,a~0,1~1,1~1,2~          | line 4: the time repeats                | false
          ,a~0,1~1,1~3,1~              | breaks the run of row numbers           | false
          time,a,b~0,err,1~1,2,3~      | line 2, column 2: "err" is not a number | false
          sensor,a~north,1~east,2~     | line 3, column 1                        | false
          0.1,abc~0.2,0.3~             | line 1, column 2                        | false
          a~1~~3~4~                    | line 3: is blank                        | false
          a [g]~err~1~2~               | line 2, column 1: "err"                 | false
          time north top~0 1~1 2~      | line 2: has 2 cells                     | false
          a,b~1,2f~                    | "2f" is not a number                    | false
          1,5~2,5~                     | one number or two                       | false
          a,b~"1,234",5~               | decimal comma or a thousands mark       | false
          a;b~1.5;2~5,6;2~             | mixes commas and points                 | false
          a;b~1.234;950~               | set measurements.tower.decimal          | false
          a,b~950,1~1.234,2~           | decimal point or a thousands mark       | false
          a,b~1,2 g~3,4 g~             | "2 g" is not a number                   | false
          a,b~1,2~a,b~3,4~             | line 3: the header stands here again    | false
          a,b~1,2~Total,2~3,4~         | line 3, column 1                        | false
          t,a,t,b~0,1,0,2~1,1,2,2~     | differs from the time in column 1       | false
          a,b~"1,2~3,4~                | line 2: a quote is not closed           | false
          a,b~1,2~3~4,5~               | line 3: has 1 cells                     | false
          a,b~1,2,3~                   | line 2: has 3 cells                     | false
          a,b~1,2~3                    | line 3: has 1 cells                     | true
          a,b~1,2~3,4e-                | is not a number                         | true
          a,b~                         | no samples                              | true
          ~                            | is empty                                | true
          """)
  void refusesWithPlaceAndCause(String text, String message, boolean truncated) {
    assertThatThrownBy(() -> use(text.replace('~', '\n')))
        .hasMessageContainingAll("table.csv", message)
        .isInstanceOfSatisfying(
            FormatException.class, e -> assertThat(e.isTruncated()).isEqualTo(truncated));
  }

  @Test
  void refusesARateThatChanges() {
    String rows =
        IntStream.range(0, 200)
            .mapToObj(row -> (row < 100 ? 4 * row : 5 * row - 100) + ",1\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> use("time,a\n" + rows)).hasMessageContaining("the rate changes");
  }

  @Test
  void refusesWhatIsOverTheLimits() {
    assertThatThrownBy(() -> read("1.5,".repeat(2000))).hasMessageContaining("1024 channels");
    assertThatThrownBy(() -> read("a\n" + "1".repeat(1 << 20)))
        .hasMessageContainingAll("line 2", "limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a;b~1.234;5,6~          | 1234
          a;b~1,234;5.6~          | 1234
          a;b~1,234;5~            | 1.234
          a;b~1.234;5~0.5;6~      | 1.234
          a;b~1.234;5~1.234,5;6~  | 1234
          a,b~1.234,5~            | 1.234
          a~1,234.5~2,345.6~      | 1234.5
          "1,5"~"2,5"~            | 1.5
          """)
  void tellsAThousandsMarkFromADecimalOne(String text, double first) throws IOException {
    assertThat(read(text.replace('~', '\n')).columns().get(0).values()[0]).isEqualTo(first);
  }

  private void use(String text) throws IOException {
    Turbine turbine = Turbines.of("measurements: {tower: {rate: 1}}");
    new RecordingFiles(turbine)
        .read(
            Files.writeString(folder.resolve("table.csv"), text),
            turbine.measurements().get(0),
            Instant.EPOCH);
  }

  private SampleFile read(String text) throws IOException {
    return SampleFile.read(Files.writeString(folder.resolve("table.csv"), text), FileSettings.NONE);
  }
}
