package io.windhover.driver.stream;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How one value is written. Integers are signed, and are taken as counts. */
enum SampleFormat {
  INT16(2, 16),
  INT24(3, 24),
  INT32(4, 32),
  FLOAT32(4, 24),
  FLOAT64(8, 32);

  private final int bytes;
  private final int counterBits;

  SampleFormat(int bytes, int counterBits) {
    this.bytes = bytes;
    this.counterBits = counterBits;
  }

  int bytes() {
    return bytes;
  }

  /** A counter in this format wraps round after so many bits. */
  int counterBits() {
    return counterBits;
  }

  /** The value at an index that counts values, in the buffer's byte order. */
  double read(ByteBuffer buffer, int index) {
    int at = index * bytes;
    return switch (this) {
      case INT16 -> buffer.getShort(at);
      case INT24 ->
          buffer.order().equals(ByteOrder.BIG_ENDIAN)
              ? (buffer.getShort(at) << 8) | Byte.toUnsignedInt(buffer.get(at + 2))
              : (buffer.getShort(at + 1) << 8) | Byte.toUnsignedInt(buffer.get(at));
      case INT32 -> buffer.getInt(at);
      case FLOAT32 -> buffer.getFloat(at);
      case FLOAT64 -> buffer.getDouble(at);
    };
  }
}
