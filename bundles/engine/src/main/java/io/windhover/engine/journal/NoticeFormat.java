package io.windhover.engine.journal;

import static io.windhover.engine.journal.Envelope.readTime;
import static io.windhover.engine.journal.Envelope.writeTime;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;

/** One alarm as a file. */
final class NoticeFormat {

  private static final Envelope ENVELOPE = new Envelope("WHAL", 1);
  private static final int MAX_TEXT = 2000;

  private NoticeFormat() {}

  static void write(Journal.Notice notice, OutputStream target) throws IOException {
    ENVELOPE.write(
        target,
        out -> {
          writeAlarm(out, notice.alarm());
          out.writeLong(notice.sequence());
        });
  }

  static Journal.Notice read(Path file) throws IOException {
    try (DataInputStream in = ENVELOPE.open(file)) {
      return new Journal.Notice(readAlarm(in), in.readLong());
    }
  }

  private static void writeAlarm(DataOutputStream out, Alarm alarm) throws IOException {
    out.writeLong(alarm.id());
    out.writeUTF(alarm.tag());
    out.writeUTF(alarm.severity().name());
    writeText(out, alarm.reason());
    writeTime(out, alarm.raised());
    Instant cleared = alarm.cleared();
    out.writeBoolean(cleared != null);
    if (cleared != null) {
      writeTime(out, cleared);
    }
    Alarm.Acknowledgement noted = alarm.acknowledgement();
    out.writeBoolean(noted != null);
    if (noted != null) {
      writeText(out, noted.user());
      writeTime(out, noted.time());
      writeText(out, noted.comment());
    }
  }

  private static Alarm readAlarm(DataInputStream in) throws IOException {
    return new Alarm(
        in.readLong(),
        in.readUTF(),
        Status.valueOf(in.readUTF()),
        in.readUTF(),
        readTime(in),
        in.readBoolean() ? readTime(in) : null,
        in.readBoolean()
            ? new Alarm.Acknowledgement(in.readUTF(), readTime(in), in.readUTF())
            : null);
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    out.writeUTF(text.substring(0, Math.min(text.length(), MAX_TEXT)));
  }
}
