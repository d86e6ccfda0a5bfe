package io.windhover.formats.tdms;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Encoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one channel's samples lie in each chunk of a TDMS segment.
 *
 * @param encoding null for text and timestamps, which are skipped
 * @param count values in a chunk
 * @param bytes their size together
 * @param frameBytes for DAQmx data, the size of the frame that all channels share; else zero
 * @param frameOffset for DAQmx data, its place in that frame
 */
record TdmsIndex(
    @Nullable Encoding encoding, long count, long bytes, int frameBytes, int frameOffset) {
  static final int TEXT = 0x20;
  static final int TIMESTAMP = 0x44;
  private static final int TIMESTAMP_BYTES = 16;
  private static final int DAQMX = 0x1269;
  private static final int MAX_FRAME_BYTES = 1 << 16;

  /** Far beyond any file, and small enough that sums over all channels cannot overflow. */
  private static final long MAX_LENGTH = 1L << 32;

  private static final List<Encoding> DAQMX_TYPES =
      List.of(
          Encoding.UINT8,
          Encoding.INT8,
          Encoding.UINT16,
          Encoding.INT16,
          Encoding.UINT32,
          Encoding.INT32,
          Encoding.UINT64,
          Encoding.INT64,
          Encoding.FLOAT32,
          Encoding.FLOAT64);

  /** Reads the index that follows its first word, {@code kind}. */
  static TdmsIndex read(int kind, TdmsMetadata in) throws FormatException {
    if (kind == 0x126a || kind == 0x1369) {
      throw in.error("DAQmx digital lines are not supported");
    }
    int type = in.integer();
    if (in.integer() != 1) {
      throw in.error("arrays of several dimensions are not supported");
    }
    long count = in.length(MAX_LENGTH);
    if (kind == DAQMX) {
      return daqmx(count, in);
    }
    if (type == TEXT || type == TIMESTAMP) {
      long bytes = type == TEXT ? in.length(MAX_LENGTH) : count * TIMESTAMP_BYTES;
      return new TdmsIndex(null, count, bytes, 0, 0);
    }
    Encoding encoding = encoding(type, in);
    return new TdmsIndex(encoding, count, count * encoding.bytes(), 0, 0);
  }

  static Encoding encoding(int type, TdmsMetadata in) throws FormatException {
    return switch (type) {
      case 1 -> Encoding.INT8;
      case 2 -> Encoding.INT16;
      case 3 -> Encoding.INT32;
      case 4 -> Encoding.INT64;
      case 5, 0x21 -> Encoding.UINT8; // 0x21 is a boolean.
      case 6 -> Encoding.UINT16;
      case 7 -> Encoding.UINT32;
      case 8 -> Encoding.UINT64;
      case 9, 0x19 -> Encoding.FLOAT32;
      case 10, 0x1a -> Encoding.FLOAT64;
      case 11, 0x1b -> throw in.error("extended-precision numbers are not supported");
      case 0x4f -> throw in.error("fixed-point numbers are not supported");
      case 0x08000c, 0x10000d -> throw in.error("complex numbers are not supported");
      default -> throw in.error("data type " + type + " is not known");
    };
  }

  private static TdmsIndex daqmx(long count, TdmsMetadata in) throws FormatException {
    if (in.integer() != 1) {
      throw in.error("DAQmx channels with several scalers are not supported");
    }
    int type = in.integer();
    int buffer = in.integer();
    int offset = in.integer();
    in.skip(8); // The sample format's bitmap and the scale's number.
    if (in.integer() != 1 || buffer != 0) {
      throw in.error("DAQmx data in several buffers is not supported");
    }
    int frameBytes = in.integer();
    if (type < 0 || type >= DAQMX_TYPES.size()) {
      throw in.error("DAQmx data type " + type + " is not supported");
    }
    Encoding encoding = DAQMX_TYPES.get(type);
    if (offset < 0
        || frameBytes > MAX_FRAME_BYTES
        || (long) offset + encoding.bytes() > frameBytes) {
      throw in.error("a DAQmx sample lies outside its frame");
    }
    return new TdmsIndex(encoding, count, count * encoding.bytes(), frameBytes, offset);
  }
}
