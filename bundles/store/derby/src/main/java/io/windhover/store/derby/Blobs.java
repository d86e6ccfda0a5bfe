package io.windhover.store.derby;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The pieces of the binary formats. A blob is a version byte, then big-endian fields. */
final class Blobs {

  private static final int VERSION = 1;

  /** Writes one value. */
  @FunctionalInterface
  interface Writer<T> {
    void write(DataOutputStream out, T value) throws IOException;
  }

  /** Reads one value. */
  @FunctionalInterface
  interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  private Blobs() {}

  static <T> byte[] encode(T value, Writer<T> writer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(VERSION);
    writer.write(new DataOutputStream(bytes), value);
    return bytes.toByteArray();
  }

  static <T> T decode(byte[] blob, Reader<T> reader) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(blob));
    int version = in.readUnsignedByte();
    if (version != VERSION) {
      throw new IOException("a stored value has format " + version + "; run the newer release");
    }
    return reader.read(in);
  }

  /** Like {@link #encode}, and compressed, with a checksum. */
  static <T> byte[] pack(T value, Writer<T> writer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(encode(value, writer));
    }
    return bytes.toByteArray();
  }

  static <T> T unpack(byte[] blob, Reader<T> reader) throws IOException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(blob))) {
      return decode(in.readAllBytes(), reader);
    }
  }

  static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(readLength(in)), StandardCharsets.UTF_8);
  }

  static <T> void writeAll(DataOutputStream out, Collection<T> values, Writer<T> writer)
      throws IOException {
    out.writeInt(values.size());
    for (T value : values) {
      writer.write(out, value);
    }
  }

  static <T> List<T> readAll(DataInputStream in, Reader<T> reader) throws IOException {
    List<T> values = new ArrayList<>();
    for (int left = readLength(in); left > 0; left--) {
      values.add(reader.read(in));
    }
    return values;
  }

  static int readLength(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available()) {
      throw new IOException("a stored value is damaged: it claims " + length + " items");
    }
    return length;
  }
}
