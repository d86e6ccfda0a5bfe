package io.windhover.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes TDMS files for tests, segment by segment. All samples are 16-bit. */
final class TdmsBuilder {
  static final int NEW_LIST = 1 << 2;
  static final int INTERLEAVED = 1 << 5;
  static final int AS_BEFORE = 0;
  static final int NO_DATA = -1;

  private final ByteBuffer file;
  private final ByteBuffer metadata;
  private int objects;

  TdmsBuilder(ByteOrder order) {
    file = ByteBuffer.allocate(8192).order(order);
    metadata = ByteBuffer.allocate(4096).order(order);
  }

  /** Describes a channel of the next segment; properties are keys and values in turn. */
  TdmsBuilder channel(String path, int count, Object... properties) {
    objects++;
    text(path);
    if (count > 0) {
      metadata.putInt(20).putInt(2).putInt(1).putLong(count);
    } else {
      metadata.putInt(count);
    }
    metadata.putInt(properties.length / 2);
    for (int at = 0; at < properties.length; at += 2) {
      text((String) properties[at]);
      value(properties[at + 1]);
    }
    return this;
  }

  TdmsBuilder segment(int flags, int... samples) {
    int metadataBytes = objects == 0 ? 0 : 4 + metadata.position();
    int contents = flags | 8 | (objects == 0 ? 0 : 2) | (isLittle() ? 0 : 64);
    file.put("TDSm".getBytes(StandardCharsets.US_ASCII))
        .putInt(isLittle() ? contents : Integer.reverseBytes(contents));
    file.putInt(4713).putLong(metadataBytes + 2L * samples.length).putLong(metadataBytes);
    if (objects > 0) {
      file.putInt(objects).put(metadata.flip());
    }
    IntStream.of(samples).forEach(sample -> file.putShort((short) sample));
    metadata.clear();
    objects = 0;
    return this;
  }

  byte[] bytes() {
    return Arrays.copyOf(file.array(), file.position());
  }

  private void value(Object value) {
    if (value instanceof Instant time) {
      long seconds = time.getEpochSecond() + 2_082_844_800L;
      metadata.putInt(0x44).putLong(isLittle() ? 0 : seconds).putLong(isLittle() ? seconds : 0);
    } else if (value instanceof Number number) {
      metadata.putInt(10).putDouble(number.doubleValue());
    } else {
      metadata.putInt(0x20);
      text((String) value);
    }
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    metadata.putInt(bytes.length).put(bytes);
  }

  private boolean isLittle() {
    return file.order().equals(ByteOrder.LITTLE_ENDIAN);
  }
}
