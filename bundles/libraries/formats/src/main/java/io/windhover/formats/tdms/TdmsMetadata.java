package io.windhover.formats.tdms;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.BinaryFile;
import io.windhover.formats.source.Encoding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;

/** A cursor over the metadata of one TDMS segment. */
final class TdmsMetadata {
  private static final Instant EPOCH = Instant.parse("1904-01-01T00:00:00Z");
  private static final long MAX_SECONDS = 1L << 36;

  private final BinaryFile file;
  private final long start;
  private final ByteBuffer buffer;

  TdmsMetadata(BinaryFile file, long start, ByteBuffer buffer) {
    this.file = file;
    this.start = start;
    this.buffer = buffer;
  }

  int integer() throws FormatException {
    return buffer.getInt(skip(Integer.BYTES));
  }

  /** How many items follow, each of which takes at least a byte. */
  int count() throws FormatException {
    int count = integer();
    if (count < 0 || count > buffer.remaining()) {
      throw error("a count of " + Integer.toUnsignedString(count) + " overruns the metadata");
    }
    return count;
  }

  long length(long limit) throws FormatException {
    long length = buffer.getLong(skip(Long.BYTES));
    if (length < 0 || length > limit) {
      throw error(
          "a length of " + Long.toUnsignedString(length) + " is over the limit of " + limit);
    }
    return length;
  }

  /** UTF-8 by the specification, but LabVIEW on Windows writes µ and ² as single bytes. */
  String text() throws FormatException {
    byte[] bytes = new byte[count()];
    buffer.get(bytes);
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** A property's value: a String, an Instant or a Double. */
  Object value() throws FormatException {
    int type = integer();
    if (type == TdmsIndex.TEXT) {
      return text();
    }
    if (type == TdmsIndex.TIMESTAMP) {
      return timestamp();
    }
    Encoding encoding = TdmsIndex.encoding(type, this);
    return encoding.get(buffer, skip(encoding.bytes()));
  }

  /** Moves on, and returns where it stood. */
  int skip(int bytes) throws FormatException {
    if (bytes > buffer.remaining()) {
      throw error("the metadata ends too soon");
    }
    int position = buffer.position();
    buffer.position(position + bytes);
    return position;
  }

  FormatException error(String cause) {
    return file.error(start + buffer.position(), cause);
  }

  /** One 128-bit number of 2^-64 seconds. Nonsense becomes 1904, which stands for no time. */
  private Instant timestamp() throws FormatException {
    int at = skip(2 * Long.BYTES);
    boolean little = buffer.order().equals(ByteOrder.LITTLE_ENDIAN);
    long seconds = buffer.getLong(little ? at + Long.BYTES : at);
    long fraction = buffer.getLong(little ? at : at + Long.BYTES);
    long nanos = Math.round(Math.scalb((double) (fraction >>> 1), -63) * 1e9);
    return seconds < 0 || seconds > MAX_SECONDS
        ? EPOCH
        : EPOCH.plusSeconds(seconds).plusNanos(nanos);
  }
}
