package io.windhover.formats.source;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at text eight bytes at a time, which spares most of the branches that a processor guesses
 * wrong.
 */
public final class Bytes {
  /** A one in each byte. */
  static final long EACH = 0x0101010101010101L;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  /** The place of the first such ASCII character, else {@code to}. */
  public static int find(byte[] bytes, int from, int to, char wanted) {
    return find(bytes, from, to, wanted, wanted);
  }

  /** The place of the first of two ASCII characters, else {@code to}. */
  static int find(byte[] bytes, int from, int to, char one, char other) {
    int at = from;
    for (; at < to && at + Long.BYTES <= bytes.length; at += Long.BYTES) {
      long word = word(bytes, at);
      long hits = firstZero(word ^ (EACH * one)) | firstZero(word ^ (EACH * other));
      if (hits != 0) {
        return Math.min(to, at + (Long.numberOfTrailingZeros(hits) >>> 3));
      }
    }
    while (at < to && bytes[at] != one && bytes[at] != other) {
      at++;
    }
    return Math.min(at, to);
  }

  /** Eight bytes, the first of them lowest. */
  static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** Its lowest set bit lies in the first byte that is zero. */
  private static long firstZero(long word) {
    return (word - EACH) & ~word & (EACH << 7);
  }
}
