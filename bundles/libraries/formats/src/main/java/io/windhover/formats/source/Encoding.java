package io.windhover.formats.source;

import java.nio.ByteBuffer;

/** How a binary file stores one number. */
public enum Encoding {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  /** Little-endian only. */
  INT24(3),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  Encoding(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }

  public double get(ByteBuffer buffer, int at) {
    return switch (this) {
      case INT8 -> buffer.get(at);
      case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
      case INT16 -> buffer.getShort(at);
      case UINT16 -> Short.toUnsignedInt(buffer.getShort(at));
      case INT24 -> (buffer.get(at + 2) << 16) | Short.toUnsignedInt(buffer.getShort(at));
      case INT32 -> buffer.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
      case INT64 -> (double) buffer.getLong(at);
      case UINT64 -> (double) (buffer.getLong(at) >>> 1) * 2 + (double) (buffer.getLong(at) & 1);
      case FLOAT32 -> buffer.getFloat(at);
      case FLOAT64 -> buffer.getDouble(at);
    };
  }
}
