package io.windhover.formats.mat;

import io.windhover.formats.FormatException;
import io.windhover.formats.SampleFile;
import io.windhover.formats.source.BinaryFile;
import io.windhover.formats.source.Format;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.types.MatFile;

/**
 * MATLAB's MAT 5, which its options -v6 and -v7 write. The library gets one variable at a time,
 * once that is known to be whole and within the limits, since it checks neither lengths nor
 * checksums.
 */
public final class MatFormat implements Format {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int MAX_VARIABLES = 4096;

  /** No deflated stream grows by more. */
  private static final long MAX_INFLATION = 1032;

  @Override
  public boolean recognises(String head) {
    return head.startsWith("MATLAB 5.0 MAT-file");
  }

  @Override
  public SampleFile read(Source source) throws IOException {
    try (BinaryFile file = new BinaryFile(source)) {
      Walk walk = new Walk(source, file);
      long position = HEADER_BYTES;
      for (int count = 0; position < file.size(); count++) {
        if (count == MAX_VARIABLES) {
          throw file.error(position, "more than the limit of " + MAX_VARIABLES + " variables");
        }
        position = walk.variable(position);
      }
      return source.holds("MAT", Optional.empty(), walk.found.columns());
    }
  }

  /** One pass over a file's variables. */
  private static final class Walk {
    private final BinaryFile file;
    private final byte[] header;
    private final ByteOrder order;
    private final MatColumns found;
    private long inflated;

    Walk(Source source, BinaryFile file) throws IOException {
      this.file = file;
      header = file.read(0, HEADER_BYTES, ByteOrder.BIG_ENDIAN, "the header").array();
      order = header[HEADER_BYTES - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      found = new MatColumns(source);
    }

    /** Reads the variable at a position, and returns the position of the next. */
    long variable(long position) throws IOException {
      ByteBuffer tag = file.read(position, TAG_BYTES, order, "a variable's tag");
      int type = tag.getInt();
      long length = Integer.toUnsignedLong(tag.getInt());
      if (type != MATRIX && type != COMPRESSED) {
        // A copy may reserve the whole length first, and fill it in later.
        String cause = "a variable should begin here, but does not";
        throw type == 0 ? file.unfinished(position, cause) : file.error(position, cause);
      }
      file.require(position + TAG_BYTES, length, "a variable");
      try (InputStream raw = file.stream(type == COMPRESSED ? position + TAG_BYTES : position)) {
        if (type == COMPRESSED) {
          inflate(raw, length * MAX_INFLATION);
        } else {
          decode(raw, length);
        }
      } catch (FormatException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw file.error(position, "the variable cannot be read: " + cause(e));
      }
      return position + TAG_BYTES + length;
    }

    private void inflate(InputStream raw, long most) throws IOException {
      try (InputStream content = new InflaterInputStream(raw)) {
        decode(content, most);
        // Only reading to the end verifies the checksum.
        if (content.read() >= 0) {
          throw new IOException("it is longer than it says");
        }
      }
    }

    private void decode(InputStream content, long most) throws IOException {
      byte[] start = Arrays.copyOf(header, HEADER_BYTES + TAG_BYTES);
      int got = content.readNBytes(start, HEADER_BYTES, TAG_BYTES);
      ByteBuffer tag = ByteBuffer.wrap(start, HEADER_BYTES, TAG_BYTES).order(order);
      int type = tag.getInt();
      long length = Integer.toUnsignedLong(tag.getInt());
      if (got < TAG_BYTES || type != MATRIX || length > most) {
        throw new IOException("its compressed content is no variable of that size");
      }
      inflated += length;
      Limits.checkSamples(file.path(), inflated / Double.BYTES);
      InputStream alone = new SequenceInputStream(new ByteArrayInputStream(start), content);
      for (MatFile.Entry entry : new BoundedMatReader(alone, length).readMat().getEntries()) {
        found.add(entry.getName(), entry.getValue());
      }
    }

    private static String cause(Throwable problem) {
      Throwable inner = problem.getCause();
      if (inner != null) {
        return cause(inner);
      }
      String message = problem.getMessage();
      return problem instanceof IOException && message != null ? message : "it is damaged";
    }
  }
}
