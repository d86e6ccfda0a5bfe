package io.windhover.engine.journal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * What surrounds the big-endian fields of a journal's file: four letters, the format's version, and
 * at the end a CRC-32C of all before it. Every later format keeps these, so that it can be told
 * from damage.
 */
record Envelope(String letters, int version) {

  private static final int BUFFER = 1 << 16;

  /** The file is intact, and must be left to the release that wrote it. */
  static final class NewerFormatException extends IOException {
    NewerFormatException(Path file, int version) {
      super(file + ": has format " + version + "; run the newer release");
    }
  }

  /** Writes the fields. */
  @FunctionalInterface
  interface Fields {
    void writeTo(DataOutputStream out) throws IOException;
  }

  void write(OutputStream target, Fields fields) throws IOException {
    CRC32C checksum = new CRC32C();
    DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new CheckedOutputStream(target, checksum), BUFFER));
    out.writeBytes(letters);
    out.writeInt(version);
    fields.writeTo(out);
    out.flush();
    out.writeInt((int) checksum.getValue());
    out.flush();
  }

  /** Gives the fields of a file that is intact and of this format. */
  DataInputStream open(Path file) throws IOException {
    verify(file);
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER));
    try {
      if (!new String(in.readNBytes(letters.length()), StandardCharsets.US_ASCII).equals(letters)) {
        throw new Journal.LostException(file + ": damaged; it does not begin with " + letters);
      }
      int found = in.readInt();
      if (found > version) {
        throw new NewerFormatException(file, found);
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  static void writeTime(DataOutputStream out, Instant time) throws IOException {
    out.writeLong(time.getEpochSecond());
    out.writeInt(time.getNano());
  }

  static Instant readTime(DataInputStream in) throws IOException {
    return Instant.ofEpochSecond(in.readLong(), in.readInt());
  }

  /** A pass of its own, so that no length is believed before it is known to be intact. */
  private static void verify(Path file) throws IOException {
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
}
