package io.windhover.formats.wav;

import io.windhover.formats.Column;
import io.windhover.formats.SampleFile;
import io.windhover.formats.source.BinaryFile;
import io.windhover.formats.source.Encoding;
import io.windhover.formats.source.Format;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** RIFF WAVE. Whole-number samples become fractions of full scale; floats stay as they are. */
public final class WavFormat implements Format {
  public static final int FLOAT = 3;
  private static final int PCM = 1;
  private static final int EXTENSIBLE = 0xfffe;
  private static final int PLAIN_FORMAT_BYTES = 16;
  private static final int EXTENSIBLE_FORMAT_BYTES = 40;
  private static final int MAX_CHUNKS = 1000;
  private static final long UNKNOWN_LENGTH = 0xffffffffL;

  private record Layout(Encoding encoding, int channels, long rate) {
    int frameBytes() {
      return channels * encoding.bytes();
    }
  }

  @Override
  public boolean recognises(String head) {
    return head.startsWith("RIFF") && (head.length() < 12 || head.startsWith("WAVE", 8));
  }

  @Override
  public SampleFile read(Source source) throws IOException {
    try (BinaryFile file = new BinaryFile(source)) {
      file.require(0, 12, "the header");
      Layout layout = null;
      long position = 12;
      for (int chunk = 0; chunk < MAX_CHUNKS; chunk++) {
        String id = tag(file, position);
        long length = length(file, position + 4);
        position += 8;
        if (id.equals("data")) {
          if (layout == null) {
            throw file.error(position, "the samples come before their format");
          }
          return source.holds("WAV", Optional.empty(), columns(file, position, length, layout));
        }
        long padded = length + length % 2;
        file.require(position, padded, "a chunk");
        if (id.equals("fmt ")) {
          layout = layout(file, position, length);
        }
        position += padded;
      }
      throw file.error(position, "no samples within the limit of " + MAX_CHUNKS + " chunks");
    }
  }

  private static Layout layout(BinaryFile file, long position, long length) throws IOException {
    if (length < PLAIN_FORMAT_BYTES) {
      throw file.error(position, "the format chunk is too short");
    }
    int used = (int) Math.min(length, EXTENSIBLE_FORMAT_BYTES);
    ByteBuffer format = file.read(position, used, ByteOrder.LITTLE_ENDIAN, "the format");
    int code = Short.toUnsignedInt(format.getShort(0));
    if (code == EXTENSIBLE && used == EXTENSIBLE_FORMAT_BYTES) {
      code = format.getInt(24);
    }
    int channels = Short.toUnsignedInt(format.getShort(2));
    long rate = Integer.toUnsignedLong(format.getInt(4));
    int frameBytes = Short.toUnsignedInt(format.getShort(12));
    int bits = Short.toUnsignedInt(format.getShort(14));
    Limits.checkChannels(file.path(), channels);
    Encoding encoding = encoding(code, bits);
    if (encoding == null) {
      throw file.error(
          position,
          "WAV encoding "
              + code
              + " with "
              + bits
              + " bits is not supported; save it as PCM or float");
    }
    Layout layout = new Layout(encoding, channels, rate);
    if (channels == 0 || rate == 0 || layout.frameBytes() != frameBytes) {
      throw file.error(
          position,
          "the format is damaged: "
              + channels
              + " channels of "
              + bits
              + " bits in "
              + frameBytes
              + " bytes at "
              + rate
              + " Hz");
    }
    return layout;
  }

  private static @Nullable Encoding encoding(int code, int bits) {
    Map<Integer, Encoding> byBytes =
        switch (code) {
          case PCM ->
              Map.of(1, Encoding.UINT8, 2, Encoding.INT16, 3, Encoding.INT24, 4, Encoding.INT32);
          case FLOAT -> Map.of(4, Encoding.FLOAT32, 8, Encoding.FLOAT64);
          default -> Map.of();
        };
    return byBytes.get((bits + 7) / 8);
  }

  private static List<Column> columns(BinaryFile file, long position, long length, Layout layout)
      throws IOException {
    if (length == 0 || length == UNKNOWN_LENGTH || isOutgrown(file, position + length)) {
      throw file.unfinished(position - 4, "the writer has not filled in the length of the samples");
    }
    Limits.checkSamples(file.path(), length / layout.encoding().bytes());
    file.require(position, length, "the samples");
    if (length % layout.frameBytes() != 0) {
      throw file.error(position - 4, "the samples end in the middle of a frame");
    }
    int frames = (int) (length / layout.frameBytes());
    Encoding encoding = layout.encoding();
    List<Column> columns = new ArrayList<>();
    List<BinaryFile.Lane> lanes = new ArrayList<>();
    for (int index = 0; index < layout.channels(); index++) {
      double[] values = new double[frames];
      columns.add(
          new Column(Column.nameAt(index), "", OptionalDouble.of((double) layout.rate()), values));
      lanes.add(new BinaryFile.Lane(encoding, index * encoding.bytes(), values, 0));
    }
    file.readFrames(position, frames, layout.frameBytes(), ByteOrder.LITTLE_ENDIAN, lanes);
    if (encoding != Encoding.FLOAT32 && encoding != Encoding.FLOAT64) {
      double fullScale = Math.scalb(1.0, 8 * encoding.bytes() - 1);
      double zero = encoding == Encoding.UINT8 ? fullScale : 0;
      for (Column column : columns) {
        Arrays.setAll(column.values(), index -> (column.values()[index] - zero) / fullScale);
      }
    }
    return columns;
  }

  /** Whether more samples follow than the header knows of, rather than a chunk or an ID3 tag. */
  private static boolean isOutgrown(BinaryFile file, long end) throws IOException {
    long next = end + end % 2;
    return file.size() - next >= 8
        && length(file, 4) + 8 <= next
        && !tag(file, next).matches("(?s)(ID3|TAG).|[\\w ]{4}");
  }

  private static String tag(BinaryFile file, long position) throws IOException {
    byte[] tag = new byte[4];
    file.read(position, tag.length, ByteOrder.LITTLE_ENDIAN, "a chunk's name").get(tag);
    return new String(tag, StandardCharsets.ISO_8859_1);
  }

  private static long length(BinaryFile file, long position) throws IOException {
    return Integer.toUnsignedLong(
        file.read(position, 4, ByteOrder.LITTLE_ENDIAN, "a length").getInt());
  }
}
