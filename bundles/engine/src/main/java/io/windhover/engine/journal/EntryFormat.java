package io.windhover.engine.journal;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.store.Arrival;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * One journal entry as a file, big-endian: "WHRC", the format version, the arrival, the conditions,
 * the signals as 32-bit floats, and a CRC-32C of all that.
 */
final class EntryFormat {

  private static final int MAGIC = 0x57485243;
  private static final int VERSION = 1;
  private static final int BUFFER = 1 << 16;

  private EntryFormat() {}

  static void write(Journal.Entry entry, OutputStream target) throws IOException {
    CRC32C checksum = new CRC32C();
    DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new CheckedOutputStream(target, checksum), BUFFER));
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    writeArrival(out, entry.arrival());
    Recording recording = entry.recording();
    writeConditions(out, recording.conditions());
    out.writeDouble(recording.rate());
    out.writeInt(recording.length());
    out.writeInt(recording.signals().size());
    for (Signal signal : recording.signals()) {
      writeSignal(out, signal);
    }
    out.flush();
    out.writeInt((int) checksum.getValue());
    out.flush();
  }

  static Journal.Entry read(Path file) throws IOException {
    verify(file);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER))) {
      if (in.readInt() != MAGIC) {
        throw new Journal.LostException(file + ": not a journal entry");
      }
      int version = in.readInt();
      if (version != VERSION) {
        throw new Journal.LostException(
            file + ": has format " + version + "; run the newer release");
      }
      Arrival arrival =
          new Arrival(
              in.readLong(),
              in.readUTF(),
              in.readUTF(),
              in.readUTF(),
              readTime(in),
              readTime(in),
              readTime(in));
      Conditions conditions = readConditions(in);
      double rate = in.readDouble();
      int length = in.readInt();
      List<Signal> signals = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        signals.add(readSignal(in, length));
      }
      return new Journal.Entry(
          arrival,
          new Recording(
              arrival.measurement(), arrival.source(), arrival.time(), rate, signals, conditions));
    }
  }

  /** A pass of its own, so that no length is believed before it is known to be intact. */
  static void verify(Path file) throws IOException {
    CRC32C checksum = new CRC32C();
    long left = Files.size(file) - Integer.BYTES;
    try (InputStream in = Files.newInputStream(file)) {
      for (; left > 0; left -= BUFFER) {
        checksum.update(in.readNBytes((int) Math.min(left, BUFFER)));
      }
      byte[] expected =
          ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array();
      if (!Arrays.equals(in.readNBytes(Integer.BYTES), expected)) {
        throw new Journal.LostException(file + ": damaged; its checksum does not match");
      }
    }
  }

  private static void writeArrival(DataOutputStream out, Arrival arrival) throws IOException {
    out.writeLong(arrival.sequence());
    out.writeUTF(arrival.fingerprint());
    out.writeUTF(arrival.measurement());
    out.writeUTF(arrival.source());
    for (Instant time : List.of(arrival.time(), arrival.arrived(), arrival.learningSince())) {
      writeTime(out, time);
    }
  }

  static void writeTime(DataOutputStream out, Instant time) throws IOException {
    out.writeLong(time.getEpochSecond());
    out.writeInt(time.getNano());
  }

  static Instant readTime(DataInputStream in) throws IOException {
    return Instant.ofEpochSecond(in.readLong(), in.readInt());
  }

  private static void writeConditions(DataOutputStream out, Conditions conditions)
      throws IOException {
    out.writeInt(Condition.values().length);
    for (Condition condition : Condition.values()) {
      out.writeUTF(condition.name());
      out.writeDouble(conditions.get(condition).orElse(Double.NaN));
    }
  }

  private static Conditions readConditions(DataInputStream in) throws IOException {
    Conditions conditions = Conditions.NONE;
    for (int left = in.readInt(); left > 0; left--) {
      conditions = conditions.with(Condition.valueOf(in.readUTF()), in.readDouble());
    }
    return conditions;
  }

  private static void writeSignal(DataOutputStream out, Signal signal) throws IOException {
    out.writeUTF(signal.name());
    out.writeUTF(signal.quantity().name());
    ByteBuffer samples = ByteBuffer.allocate(signal.length() * Float.BYTES);
    for (int index = 0; index < signal.length(); index++) {
      samples.putFloat((float) signal.sample(index));
    }
    out.write(samples.array());
  }

  private static Signal readSignal(DataInputStream in, int length) throws IOException {
    String name = in.readUTF();
    Quantity quantity = Quantity.valueOf(in.readUTF());
    byte[] bytes = new byte[length * Float.BYTES];
    in.readFully(bytes);
    FloatBuffer samples = ByteBuffer.wrap(bytes).asFloatBuffer();
    return Signal.of(name, quantity, length, samples::get);
  }
}
