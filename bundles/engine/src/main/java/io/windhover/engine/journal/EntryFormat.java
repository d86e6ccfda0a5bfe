package io.windhover.engine.journal;

import static io.windhover.engine.journal.Envelope.readTime;
import static io.windhover.engine.journal.Envelope.writeTime;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.store.Arrival;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** One journal entry as a file: the arrival, the conditions, and the signals as 32-bit floats. */
final class EntryFormat {

  static final Envelope ENVELOPE = new Envelope("WHRC", 1);

  private EntryFormat() {}

  static void write(Journal.Entry entry, OutputStream target) throws IOException {
    Recording recording = entry.recording();
    ENVELOPE.write(
        target,
        out -> {
          writeArrival(out, entry.arrival());
          writeConditions(out, recording.conditions());
          out.writeDouble(recording.rate());
          out.writeInt(recording.length());
          out.writeInt(recording.signals().size());
          for (Signal signal : recording.signals()) {
            writeSignal(out, signal);
          }
        });
  }

  static Journal.Entry read(Path file) throws IOException {
    try (DataInputStream in = ENVELOPE.open(file)) {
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

  private static void writeArrival(DataOutputStream out, Arrival arrival) throws IOException {
    out.writeLong(arrival.sequence());
    out.writeUTF(arrival.fingerprint());
    out.writeUTF(arrival.measurement());
    out.writeUTF(arrival.source());
    for (Instant time : List.of(arrival.time(), arrival.arrived(), arrival.learningSince())) {
      writeTime(out, time);
    }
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
