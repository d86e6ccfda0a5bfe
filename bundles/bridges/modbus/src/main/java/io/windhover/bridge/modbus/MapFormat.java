package io.windhover.bridge.modbus;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * A map as it is stored: a line with the format's version and the CRC-32C of the rest, a line with
 * the byte order, and a CSV record for each assigned slot.
 */
final class MapFormat {

  /** The file is not damaged, and must be left to the release that wrote it. */
  static final class NewerVersionException extends IOException {
    NewerVersionException(Path file, int version) {
      super(file + " has format " + version + " from a newer release; install that release again");
    }
  }

  private static final int VERSION = 1;
  private static final String MAGIC = "windhover-modbus-map";
  private static final Pattern HEAD = Pattern.compile(MAGIC + " ([0-9]{1,6}) (.*)\n");
  private static final long MAX_BYTES = 32 << 20;

  private MapFormat() {}

  static byte[] encode(RegisterMap map) throws IOException {
    StringWriter body = new StringWriter().append(map.order().name()).append('\n');
    try (CsvWriter csv = CsvWriter.builder().build(body)) {
      for (Slot slot : map.assigned()) {
        csv.writeRecord(
            Integer.toString(slot.address()),
            slot.kind().name(),
            slot.tag(),
            slot.unit(),
            slot.codes(),
            slot.description());
      }
    }
    String head = MAGIC + " " + VERSION + " " + checksum(body.toString()) + "\n";
    return (head + body).getBytes(StandardCharsets.UTF_8);
  }

  static RegisterMap read(Path file) throws IOException {
    if (Files.notExists(file)) {
      throw new IOException(file + " is missing");
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException(file + " is too large to be a register map");
    }
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    Matcher head = HEAD.matcher(text);
    if (!head.lookingAt()) {
      throw new IOException(file + " is damaged: it does not begin like a register map");
    }
    int version = Integer.parseInt(head.group(1));
    if (version > VERSION) {
      throw new NewerVersionException(file, version);
    }
    String body = text.substring(head.end());
    if (!checksum(body).equals(head.group(2))) {
      throw new IOException(file + " is damaged: its checksum is wrong");
    }
    try {
      return decode(body);
    } catch (RuntimeException e) {
      throw new IOException(file + " is damaged: " + e.getMessage(), e);
    }
  }

  private static RegisterMap decode(String body) throws IOException {
    String[] parts = body.split("\n", 2);
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(parts[1])) {
      return new RegisterMap(
          FloatOrder.valueOf(parts[0]), csv.stream().map(MapFormat::slot).toList());
    }
  }

  private static Slot slot(CsvRecord row) {
    return new Slot(
        Integer.parseInt(row.getField(0)),
        Slot.Kind.valueOf(row.getField(1)),
        row.getField(2),
        row.getField(3),
        row.getField(4),
        row.getField(5));
  }

  private static String checksum(String body) {
    CRC32C crc = new CRC32C();
    crc.update(body.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
