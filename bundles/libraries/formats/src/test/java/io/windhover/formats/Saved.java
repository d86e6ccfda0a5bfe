package io.windhover.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small files in the formats that tests need. */
final class Saved {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Saved() {}

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, String> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> member : members.entrySet()) {
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(utf8(member.getValue()));
      }
    }
    return bytes.toByteArray();
  }

  /**
   * The members of a workbook with a sheet for each table of cells parted by |. A number after @ is
   * a date.
   */
  static Map<String, String> workbook(String... tables) {
    Map<String, String> members = new TreeMap<>();
    List<String> texts = new ArrayList<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder links =
        new StringBuilder(link("styles", "styles.xml") + link("sharedStrings", "/xl/texts.xml"));
    for (int index = 1; index <= tables.length; index++) {
      sheets.append("<sheet name='Sheet" + index + "' r:id='s" + index + ".xml'/>");
      links.append(link("worksheet", "s" + index + ".xml"));
      members.put("xl/s" + index + ".xml", sheet(tables[index - 1], texts));
    }
    members.put(
        "_rels/.rels",
        "<Relationships>" + link("officeDocument", "xl/workbook.xml") + "</Relationships>");
    members.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    members.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='"
            + RELATIONS
            + "'><workbookPr/><sheets>"
            + sheets
            + "</sheets></workbook>");
    members.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 \"m/s\"'/><numFmt numFmtId='165' formatCode='[$-407]dd.mm.yy hh:mm'/></numFmts>"
            + "<cellXfs><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
    members.put(
        "xl/texts.xml",
        texts.stream()
            .map(text -> "<si><r><t>" + text + "</t></r><rPh><t>x</t></rPh></si>")
            .collect(Collectors.joining("", "<sst>", "</sst>")));
    return members;
  }

  /** The heading of a UFF data set 58 that follows its number. */
  static String uffHeading(
      String title, int function, int numberType, int count, String step, String unit) {
    String axis = "%10d    0    0    0 NONE                 %-20s%n";
    return (title + "\nNONE\n31-Jan-26 23:59:59\nNONE\nNONE\n")
        + String.format(
            Locale.ROOT,
            "%5d         0    0         0 Tower              7  -3 NONE               0   0%n",
            function)
        + String.format(
            Locale.ROOT,
            "%10d%10d%10d  0.00000E+00%13s  0.00000E+00%n",
            numberType,
            count,
            step.isEmpty() ? 0 : 1,
            step.isEmpty() ? "0.0" : step)
        + String.format(Locale.ROOT, axis.repeat(4), 17, "s", 12, unit, 0, "NONE", 0, "NONE");
  }

  static String uffText(String title, String unit, double... values) {
    StringBuilder text =
        new StringBuilder(
            "    -1\n    58\n" + uffHeading(title, 1, 2, values.length, "2.50000E-01", unit));
    for (int index = 0; index < values.length; index++) {
      text.append(String.format(Locale.ROOT, "%13.6E", values[index]))
          .append(index % 6 == 5 || index == values.length - 1 ? "\n" : "");
    }
    return text + "    -1\n";
  }

  static byte[] uffBinary(ByteOrder order, String title, String unit, double... values) {
    String opening =
        String.format(
            Locale.ROOT,
            "    -1%n    58b%6d     2          11%12d     0     0%n",
            order.equals(ByteOrder.BIG_ENDIAN) ? 2 : 1,
            8 * values.length);
    ByteBuffer numbers = ByteBuffer.allocate(8 * values.length).order(order);
    DoubleStream.of(values).forEach(numbers::putDouble);
    return joined(
        utf8(opening + uffHeading(title, 1, 4, values.length, "2.50000E-01", unit)),
        numbers.array(),
        utf8("    -1\n"));
  }

  /** A LabVIEW segment of the channels north and east, with its rows' cells parted by |. */
  static String lvmSegment(String time, String rows) {
    return ("|\nChannels|2\nSamples|4|4\nDate|2026/01/31|2026/01/31\nTime|"
            + time
            + "|"
            + time
            + "\nY_Unit_Label|m/s²|µm/m\nX_Dimension|Time|Time\n"
            + "X0|0.0E+0|0.0E+0\nDelta_X|0.250000|0.250000\n***End_of_Header***\nX_Value|north|east|Comment\n"
            + rows)
        .replace('|', '\t');
  }

  static String lvm(String... segments) {
    return "LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\nDate\t2020/01/01\nTime\t00:00:00\n***End_of_Header***\t\n"
        + String.join("", segments);
  }

  static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Stream.of(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }

  private static String link(String type, String target) {
    return "<Relationship Id='"
        + target
        + "' Type='"
        + RELATIONS
        + "/"
        + type
        + "' Target='"
        + target
        + "'/>";
  }

  private static String sheet(String table, List<String> texts) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    List<String> rows = table.lines().toList();
    for (int row = 1; row <= rows.size(); row++) {
      String[] cells = rows.get(row - 1).split("\\|", -1);
      StringBuilder filled = new StringBuilder();
      for (int column = 0; column < cells.length; column++) {
        String place = "<c r='" + (char) ('A' + column) + row + "'";
        if (cells[column].matches("@?-?[\\d.]+")) {
          filled.append(
              place
                  + (cells[column].startsWith("@") ? " s='1'" : " s='0'")
                  + "><v>"
                  + cells[column].replace("@", "")
                  + "</v></c>");
        } else if (cells[column].startsWith("=")) {
          filled.append(place + "><f>A1</f></c>");
        } else if (!cells[column].isEmpty()) {
          filled.append(place + " t='s'><v>" + texts.size() + "</v></c>");
          texts.add(cells[column]);
        }
      }
      xml.append(filled.isEmpty() ? "" : "<row r='" + row + "'>" + filled + "</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
