package io.windhover.engine.journal;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** One alarm as a file, big-endian: "WHAL", the format version, its fields, and a CRC-32C. */
final class NoticeFormat {

  private static final int MAGIC = 0x5748414c;
  private static final int VERSION = 1;
  private static final int MAX_TEXT = 2000;

  private NoticeFormat() {}

  static void write(Journal.Notice notice, OutputStream target) throws IOException {
    CRC32C checksum = new CRC32C();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(target, checksum)));
    Alarm alarm = notice.alarm();
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    out.writeLong(alarm.id());
    out.writeUTF(alarm.tag());
    out.writeUTF(alarm.severity().name());
    writeText(out, alarm.reason());
    EntryFormat.writeTime(out, alarm.raised());
    Instant cleared = alarm.cleared();
    out.writeBoolean(cleared != null);
    if (cleared != null) {
      EntryFormat.writeTime(out, cleared);
    }
    Alarm.Acknowledgement noted = alarm.acknowledgement();
    out.writeBoolean(noted != null);
    if (noted != null) {
      writeText(out, noted.user());
      EntryFormat.writeTime(out, noted.time());
      writeText(out, noted.comment());
    }
    out.writeLong(notice.sequence());
    out.flush();
    out.writeInt((int) checksum.getValue());
    out.flush();
  }

  static Journal.Notice read(Path file) throws IOException {
    EntryFormat.verify(file);
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
    if (in.readInt() != MAGIC || in.readInt() != VERSION) {
      throw new IOException(file + ": not an alarm of format " + VERSION);
    }
    Alarm alarm =
        new Alarm(
            in.readLong(),
            in.readUTF(),
            Status.valueOf(in.readUTF()),
            in.readUTF(),
            EntryFormat.readTime(in),
            in.readBoolean() ? EntryFormat.readTime(in) : null,
            in.readBoolean()
                ? new Alarm.Acknowledgement(in.readUTF(), EntryFormat.readTime(in), in.readUTF())
                : null);
    return new Journal.Notice(alarm, in.readLong());
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    out.writeUTF(text.substring(0, Math.min(text.length(), MAX_TEXT)));
  }
}
