package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is peculiar to workbooks, archives, UFF and LabVIEW text. */
class OtherFormatsTest {
  @TempDir Path folder;

  @Test
  void asksWhichOfSeveralSheetsHoldsTheData() throws IOException {
    Path file =
        save(Saved.zip(Saved.workbook("Rated power|5000", "a|b\n1|2\n3|4", "a|b\n5.125|6\n7|8")));
    Turbine turbine = Turbines.of("measurements: {tower: {rate: 1, sheet: sheet3}}");

    assertThatThrownBy(() -> SampleFile.read(file, FileSettings.NONE))
        .hasMessageEndingWith("to one of \"Sheet2\", \"Sheet3\"");
    assertThat(
            new RecordingFiles(turbine)
                .read(file, turbine.measurements().get(0), Instant.EPOCH)
                .signals()
                .get(0)
                .samples())
        .containsExactly(5.125, 7);
  }

  @Test
  void followsTheDateSystemOfOldMacs() throws IOException {
    Map<String, String> members = Saved.workbook("date|time|a\n@44561|@0.5|1");
    members.replaceAll((name, xml) -> xml.replace("<workbookPr/>", "<workbookPr date1904='1'/>"));

    assertThat(read(Saved.zip(members)).time()).hasValue(Instant.parse("2026-01-01T12:00:00Z"));
  }

  @Test
  void aFormulaWithoutItsResultIsNoGap() {
    assertThatThrownBy(() -> read(Saved.zip(Saved.workbook("a|b\n1|=\n2|="))))
        .hasMessageContainingAll("line 2, column 2", "never calculated");
  }

  @Test
  void aWorkbookCannotMultiplyItsSize() {
    Map<String, String> commented = Saved.workbook("a\n1");
    commented.compute("xl/workbook.xml", (name, xml) -> "<!--" + "x".repeat(2 << 20) + "-->" + xml);
    Map<String, String> shared = Saved.workbook("a\n1");
    shared.replaceAll((name, xml) -> xml.replaceAll("<sheet [^>]*>", "$0$0"));

    assertThatThrownBy(() -> read(Saved.zip(commented))).hasMessageContaining("a tag or a comment");
    assertThatThrownBy(() -> read(Saved.zip(shared))).hasMessageContaining("two sheets share");
  }

  @Test
  void aWorkbookIsHeldToTheSizesThatItClaims() throws IOException {
    assertThatThrownBy(() -> read(claiming(20 << 20))).hasMessageContaining("limit of 32 MB");
    assertThatThrownBy(() -> read(claiming(10))).hasMessageContaining("longer than it says");
  }

  /** A workbook whose list of contents gives every member this size. */
  private static byte[] claiming(int size) throws IOException {
    ByteBuffer zip =
        ByteBuffer.wrap(Saved.zip(Saved.workbook("a\n1"))).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + 28 <= zip.limit(); at++) {
      if (zip.getInt(at) == 0x02014b50) {
        zip.putInt(at + 24, size);
      }
    }
    return zip.array();
  }

  @Test
  void aWorkbookFollowsNoEntity() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "4711");
    Map<String, String> members = Saved.workbook("a\n1");
    members.replaceAll(
        (name, xml) ->
            xml.replace(
                    "<worksheet>",
                    "<!DOCTYPE w [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><worksheet>")
                .replace("<v>1", "<v>&e;"));

    assertThatThrownBy(() -> read(Saved.zip(members))).hasMessageContaining("no valid XML");
  }

  @Test
  void anArchiveThatClaimsTooMuchIsRefusedUnread() throws IOException {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    byte[] gzip = Saved.gzip(noise);
    ByteBuffer.wrap(gzip).order(ByteOrder.LITTLE_ENDIAN).putInt(gzip.length - 4, 90 << 20);
    byte[] zip = Saved.zip(Map.of("_rels/.rels", "<a/>"));
    int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, Integer.MAX_VALUE);

    assertThatThrownBy(() -> read(gzip)).hasMessageContaining("more than the limit of 32 MB");
    assertThatThrownBy(() -> read(zip)).hasMessageContaining("more than the limit of 32 MB");
  }

  @Test
  void anArchiveThatHidesItsSizeIsStoppedAtTheLimit() throws IOException {
    byte[] member = Saved.gzip(Saved.utf8(("1" + " ".repeat(1022) + "\n").repeat(1024)));

    assertThatThrownBy(
            () -> read(Saved.joined(Collections.nCopies(40, member).toArray(byte[][]::new))))
        .hasMessageContaining("more than the limit of 32 MB");
  }

  @Test
  void everyPartOfAFileIsKnownAsUnfinished() throws IOException {
    for (byte[] whole :
        List.of(
            Saved.gzip(Saved.utf8("a\n1\n2\n")),
            Saved.zip(Saved.workbook("a\n1")),
            Saved.uffBinary(ByteOrder.BIG_ENDIAN, "a", "g", 1, 2),
            Saved.utf8(Saved.uffText("a", "g", 1, 2)))) {
      for (int length = 20; length < whole.length - 2; length += 7) {
        byte[] part = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> read(part))
            .isInstanceOfSatisfying(
                FormatException.class,
                e -> assertThat(e.isTruncated()).as(e.getMessage()).isTrue());
      }
    }
  }

  @Test
  void binaryFormatsMayBeInGzipToo() throws IOException {
    assertThat(read(Saved.gzip(WavTest.wav(1, 16, "00800040"))).columns().get(0).values())
        .containsExactly(-1, 0.5);
    assertThat(read(Saved.gzip(MatTest.bytes(MatTest.rig(), 1, ByteOrder.LITTLE_ENDIAN))).format())
        .isEqualTo("MAT");
  }

  @Test
  void uffTakesUnitsFromItsSet164AndPassesOverSpectra() throws IOException {
    String units =
        "    -1\n   164\n         5mm (milli newton)            2\n  1.0D+03  1.0D+03  1.0D+00\n  2.7315D+02\n    -1\n";
    String spectrum =
        "    -1\n    58\n" + Saved.uffHeading("s", 2, 2, 1, "1.0", "g2") + " 1.0\n    -1\n";
    String uneven =
        "    -1\n    58\n"
            + Saved.uffHeading("NONE", 1, 2, 3, "", "NONE")
            + " 0.0 5.0D+00 0.1 6.0 0.2-7.0\n    -1\n";

    SampleFile file = read(Saved.utf8(units + spectrum + uneven));

    Column column = file.columns().get(0);
    assertThat(column)
        .extracting(Column::name, Column::unit, Column::rate)
        .containsExactly("Tower 7 -Z", "mm/s2", OptionalDouble.of(10));
    assertThat(column.values()).containsExactly(5, 6, -7);
    assertThat(file.notes()).singleElement().asString().contains("auto spectrum");
  }

  @ParameterizedTest
  @CsvSource({
    "1, holds more values",
    "9, ends after 7 of its 9",
    "2000000000, more than the limit"
  })
  void uffMustHoldTheValuesThatItCounts(int count, String message) {
    String text =
        "    -1\n    58\n"
            + Saved.uffHeading("a", 1, 2, count, "0.1", "g")
            + " 1 2 3 4 5 6\n 7\n    -1\n";

    assertThatThrownBy(() -> read(Saved.utf8(text))).hasMessageContaining(message);
  }

  @Test
  void labViewSegmentsAreNotJoinedOverAPause() throws IOException {
    Path file =
        save(
            Saved.utf8(
                Saved.lvm(
                    Saved.lvmSegment("10:00:00", "|1|2\n|3|4\n"),
                    Saved.lvmSegment("10:05:00", "|5|6\n"))));
    Turbine turbine = Turbines.tower();

    assertThatThrownBy(
            () ->
                new RecordingFiles(turbine)
                    .read(file, turbine.measurements().get(0), Instant.EPOCH))
        .hasMessageContaining("does not begin where the one before ends");
  }

  @Test
  void labViewChannelsMayHaveTheirOwnTimesAndLengths() throws IOException {
    String segment =
        "Delta_X|1.000000||0.000039\nX_Value|slow|X_Value|fast|Comment\n0|1|0|3\n0.5|2|0.000039|4|a note\n||0.000078|5\n";

    List<Column> columns = read(Saved.utf8(Saved.lvm(segment.replace('|', '\t')))).columns();

    assertThat(columns)
        .extracting(column -> column.rate().orElseThrow())
        .containsExactly(2.0, 25_600.0);
    assertThat(columns)
        .extracting(Column::values)
        .containsExactly(new double[] {1, 2}, new double[] {3, 4, 5});
  }

  @Test
  void refusesByNameWhatItDoesNotRead() throws IOException {
    Map<String, byte[]> files =
        Map.of(
            "is a spectrum",
                Saved.utf8(
                    Saved.lvm(Saved.lvmSegment("10:00:00", "|1|2\n"))
                        .replace("Time\tTime", "Frequency\tFrequency")),
            "holds a spectrum", Saved.utf8("Frequency [Hz],PSD\n0,1\n0.5,4\n1,2\n"),
            "is a zip archive", Saved.zip(Map.of("a.csv", "1")),
            "Excel 97", HexFormat.of().parseHex("d0cf11e0a1b11ae1"),
            "binary Campbell", Saved.utf8("\"TOB1\",\"mast\""),
            "HTML or XML", Saved.utf8("<html><table><tr><td>1"),
            "JSON", Saved.utf8("[{\"a\": 1,\n\"b\": 2}]"));
    files.forEach(
        (name, bytes) -> assertThatThrownBy(() -> read(bytes)).hasMessageContaining(name));
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("file"), bytes);
  }

  private SampleFile read(byte[] bytes) throws IOException {
    return SampleFile.read(save(bytes), FileSettings.NONE);
  }
}
