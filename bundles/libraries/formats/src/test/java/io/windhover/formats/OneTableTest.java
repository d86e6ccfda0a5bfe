package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One table, saved in every form that people and loggers use, gives one recording. */
class OneTableTest {
  private static final Instant START = Instant.parse("2026-01-31T23:59:59Z");
  private static final double[] NORTH = {1234.5, -0.25, 3, Double.NaN, 1.125, 2000, -7.5, 0.5, 950};
  private static final double[] EAST = {1, 2.5, -3, 4, 5, 6, -7, 8, 9.75};
  private static final String HEADER = "time|north [m/s²]|east [µm/m]\n";
  private static final String CHANNELS =
      "rate: 4, channels: [{name: north, unit: m/s2}, {name: east, unit: microstrain}]";

  private record Form(String name, byte[] bytes, String settings) {
    @Override
    public String toString() {
      return name;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource({"texts", "layouts", "times", "otherFormats"})
  void givesOneRecording(Form form) throws IOException {
    Turbine turbine =
        Turbines.of("measurements: {tower: {files: 'tower*.csv', " + form.settings + "}}");
    Path file =
        Files.write(
            folder.resolve(
                form.name.startsWith("untimed") ? "TOWER_20260131T235959Z.CSV" : "tower.csv.gz"),
            form.bytes);
    RecordingFiles files = new RecordingFiles(turbine);

    Recording recording = files.read(file, files.measurementOf(file).orElseThrow(), Instant.EPOCH);

    assertThat(recording.time()).isEqualTo(START);
    assertThat(recording.rate()).isEqualTo(4);
    assertThat(recording.signals())
        .extracting(signal -> signal.name().toLowerCase(Locale.ROOT))
        .containsExactly("north", "east");
    assertThat(recording.signals())
        .extracting(Signal::quantity)
        .containsExactly(Quantity.ACCELERATION, Quantity.STRAIN);
    assertThat(recording.signals().get(0).samples()).containsExactly(NORTH);
    assertThat(recording.signals().get(1).samples())
        .containsExactly(DoubleStream.of(EAST).map(value -> (float) (value * 1e-6)).toArray());
  }

  static Stream<Form> texts() throws IOException {
    String csv = table().replace('|', ',');
    return Stream.of(
        form("plain", csv),
        form("UTF-8 with a mark", "\ufeff" + csv),
        encoded("UTF-16LE", "\ufeff" + table().replace('|', '\t')),
        encoded("UTF-16BE", "\ufeff" + csv),
        encoded("UTF-16LE", csv),
        encoded("windows-1252", "Süd\n" + csv),
        new Form("code page 850", csv.getBytes(Charset.forName("IBM850")), "encoding: IBM850"),
        new Form("gzip", Saved.gzip(Saved.utf8(csv)), ""),
        form("CR LF", csv.replace("\n", "\r\n")),
        form("CR", csv.replace('\n', '\r')),
        form("CR CR LF and the end mark of DOS", csv.replace("\n", "\r\r\n") + "\u001a"),
        form("no last line end", csv.strip()),
        form("semicolons", table().replace('|', ';')),
        form("bars", table()),
        form("spaces", table().replace("||", "|NaN|").replace("|", "   ")),
        form("comma and tab", table().replace("|", ",\t")),
        form("sep=", "sep=~\n" + table().replace('|', '~')),
        form(
            "quotes and padding",
            table()
                .replaceAll("(?m)^|(?<=\\|)", " \"")
                .replaceAll("(?m)$|(?=\\|)", "\" ")
                .replace('|', ',')
                .replaceFirst("\\s*\" *$", "")),
        form("decimal commas", numbers(Locale.GERMANY, "%.3f").replace('|', ';')),
        form("decimal commas between tabs", numbers(Locale.GERMANY, "%.3f").replace('|', '\t')),
        form("decimal commas between spaces", numbers(Locale.GERMANY, "%.3f").replace('|', ' ')),
        form("decimal commas in quotes", numbers(Locale.GERMANY, "\"%.3f\"").replace('|', ',')),
        form(
            "thousands points",
            numbers(Locale.GERMANY, "%,.3f").replace("2.000,000", "2.000").replace('|', ';')),
        form(
            "thousands commas",
            numbers(Locale.US, "\"%,.3f\"").replace("2,000.000", "2,000").replace('|', ',')),
        form("thousands spaces", numbers(Locale.FRANCE, "%,.3f").replace('|', ';')),
        form(
            "thousands apostrophes",
            numbers(Locale.forLanguageTag("de-CH"), "%,.3f").replace('|', ';')),
        form("exponents", numbers(Locale.ROOT, "%+.18E").replace('|', ',')),
        form("NAN", csv.replace(",,", ",\"NAN\",")),
        form("a spreadsheet's error", csv.replace(",,", ",#DIV/0!,")));
  }

  static Stream<Form> layouts() {
    String rows = table().substring(HEADER.length()).replace('|', ',');
    String header = HEADER.replace('|', ',');
    List<String> lines = rows.lines().toList();
    return Stream.of(
        form(
            "titles",
            "Tower test; January\nOperator,JS\nSensitivity,10.2,9.8\n2026-02-01,,\n\n"
                + header
                + rows),
        form("a table of settings above", "Date,Gain,Range\n2026-02-01,1,10\n\n" + header + rows),
        form("comments", "# logger 7\n# " + header + rows + "# end of run\n"),
        form("a row of units", "TIME , North , EAST\nUTC,m/s^2,microstrain\n" + rows),
        form(
            "groups, names, units and more",
            ",Tower,\ntime,north,east\n,(m/s2),(µε)\n,Smp,Smp\n" + rows),
        form("units without brackets", "time,north in ms-2,east / um/m\n" + rows),
        form(
            "trailing separators and empty rows",
            (header + rows).replace("\n", ",,\n\n") + ",,,,\n"),
        form("an empty first column", ("\n" + header + rows).replaceAll("(?m)^(?=.)", ",")),
        form(
            "row numbers and remarks",
            ",time,north [m/s²],east [µm/m],state\n"
                + each(row -> row + "," + lines.get(row) + (row == 2 ? ",\"gust,\nstrong\"" : ""))),
        form("a footer", header + rows + "Total,4181.375,26.25\nExported by SCADA\n"),
        form(
            "joined exports",
            header + each(row -> lines.get(row) + (row == 4 ? "\n" + header : ""))),
        form("newest first", header + each(row -> lines.get(8 - row))),
        form("shuffled and repeated", header + each(row -> lines.get(row * 4 % 9)) + lines.get(3)),
        new Form("no header", Saved.utf8(rows), CHANNELS),
        new Form(
            "untimed, with no header", Saved.utf8(rows.replaceAll("(?m)^[^,]*,", "")), CHANNELS),
        new Form(
            "untimed, with a clock and no header",
            Saved.utf8(timed(row -> row / 4.0).substring(HEADER.length())),
            CHANNELS.replace("rate: 4,", "")),
        form(
            "untimed, with its rate in a title",
            "Sample rate: 4 Hz\n" + (header + rows).replaceAll("(?m)^[^,]*,", "")));
  }

  static Stream<Form> times() {
    return Stream.of(
        form("offsets", stamps("+05:30", "yyyy-MM-dd'T'HH:mm:ss.SSSxxx")),
        form("no offset", stamps("Z", "yyyy-MM-dd HH:mm:ss,SS")),
        form("day first", stamps("Z", "dd/MM/yyyy HH:mm:ss.SSS")),
        form("dots", stamps("Z", "dd.MM.yy HH:mm:ss:SSS")),
        form("month first", stamps("Z", "M/d/yy h:mm:ss.SSS a")),
        form("month names", stamps("Z", "dd-MMM-yyyy HH:mm:ss.SSS")),
        form("digits only", stamps("Z", "yyyyMMddHHmmss.SSS")),
        form("date and time apart", "date|" + stamps("Z", "dd.MM.yyyy|HH:mm:ss.SS")),
        form(
            "a timestamp parted by its space",
            stamps("Z", "yyyy-MM-dd HH:mm:ss.SS").replace("||", "|NaN|").replace('|', ' ')),
        form(
            "a zone in the heading",
            stamps("+01:00", "yyyy-MM-dd HH:mm:ss.SS").replace("time", "Time (UTC+1)")),
        new Form(
            "a configured zone",
            Saved.utf8(stamps("+01:00", "yyyy-MM-dd HH:mm:ss.SS")),
            "timeZone: europe/berlin"),
        new Form(
            "a configured order",
            Saved.utf8(stamps("+01:00", "dd/MM/yyyy HH:mm:ss.SS")),
            "timeZone: UTC+1, dates: dayFirst"),
        form(
            "Unix seconds",
            timed(row -> BigDecimal.valueOf(100 * START.getEpochSecond() + 25L * row, 2))),
        form(
            "Unix nanoseconds",
            timed(row -> START.getEpochSecond() * 1_000_000_000 + 250_000_000L * row)),
        form("a spreadsheet's days", timed(OneTableTest::serial).replace("time", "date")),
        form("untimed, elapsed", timed(row -> 100 + row / 4.0)),
        form("untimed, in milliseconds", timed(row -> 250 * row).replace("time", "Time_ms")),
        form("untimed, over midnight", stamps("Z", "HH:mm:ss.SS")),
        form("untimed, as Excel cuts timestamps", stamps("Z", "mm:ss.SS")));
  }

  static Stream<Form> otherFormats() throws IOException {
    String stamped =
        stamps("Z", "'\"'yyyy-MM-dd HH:mm:ss.SS'\"'")
            .substring(HEADER.length())
            .replace("||", "|\"NAN\"|");
    List<String> rows = timed(row -> row / 4.0).lines().skip(1).map(row -> row + "\n").toList();
    String lvm = Saved.lvm(Saved.lvmSegment("23:59:59", String.join("", rows)));
    List<String> bare =
        rows.stream().map(row -> row.replaceFirst("^[^|]*", "").replace('.', ',')).toList();
    return Stream.of(
        form(
            "TOA5",
            "\"TOA5\",\"WT01\",\"CR6\",\"1\"\nTIMESTAMP,RECORD,north,east\nTS,RN,m/s^2,microstrain\n\"\",\"\",Smp,Smp\n"
                + each(
                    row ->
                        stamped
                            .lines()
                            .toList()
                            .get(row)
                            .replace("\"|", "\"|" + row + "|")
                            .replace("NAN\"|" + row, "NAN\"")
                            .replace('|', ','))),
        new Form(
            "a workbook",
            Saved.zip(Saved.workbook("Read me", "Tower\n\n" + timed(row -> "@" + serial(row)))),
            ""),
        new Form(
            "a workbook of texts", Saved.zip(Saved.workbook(numbers(Locale.GERMANY, "%,.3f"))), ""),
        form("LabVIEW with times", lvm),
        form("LabVIEW with commas", lvm.replace('\t', ',')),
        form(
            "LabVIEW in segments",
            Saved.lvm(
                Saved.lvmSegment("23:59:59,0", String.join("", bare.subList(0, 2))),
                Saved.lvmSegment("23:59:59,51", String.join("", bare.subList(2, 9))))),
        form("UFF 58", Saved.uffText("north", "m/s²", NORTH) + Saved.uffText("east", "µm/m", EAST)),
        new Form(
            "UFF 58b in gzip",
            Saved.gzip(
                Saved.joined(
                    Saved.uffBinary(ByteOrder.BIG_ENDIAN, "north", "m/s2", NORTH),
                    Saved.uffBinary(ByteOrder.LITTLE_ENDIAN, "east", "um/m", EAST))),
            ""));
  }

  private static double serial(int row) {
    return 46_054 + (row / 4.0 - 1) / 86_400;
  }

  private static String table() {
    return timed(row -> START.plusMillis(250L * row));
  }

  private static String stamps(String offset, String pattern) {
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.of(offset));
    return timed(row -> format.format(START.plusMillis(250L * row)));
  }

  private static String timed(IntFunction<Object> time) {
    return HEADER
        + each(
            row ->
                time.apply(row)
                    + "|"
                    + (Double.isNaN(NORTH[row]) ? "" : NORTH[row])
                    + "|"
                    + EAST[row]);
  }

  private static String numbers(Locale locale, String format) {
    return HEADER
        + each(
            row ->
                START.plusMillis(250L * row)
                    + String.format(locale, "|" + format + "|" + format, NORTH[row], EAST[row]));
  }

  private static String each(IntFunction<String> line) {
    return IntStream.range(0, NORTH.length)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Form form(String name, String text) {
    return new Form(name, Saved.utf8(text), "");
  }

  private static Form encoded(String encoding, String text) {
    return new Form(encoding, text.getBytes(Charset.forName(encoding)), "");
  }
}
