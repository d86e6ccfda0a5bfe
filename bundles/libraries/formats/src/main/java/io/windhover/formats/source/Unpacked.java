package io.windhover.formats.source;

import io.windhover.formats.FormatException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The content of an archive, which may not grow beyond its limit whatever size it claims. */
public final class Unpacked extends InputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  /** No deflated stream grows by more. */
  private static final long MAX_INFLATION = 1032;

  private final Path file;
  private final InputStream content;
  private final long limit;
  private long count;

  private Unpacked(Path file, InputStream content, long limit) {
    this.file = file;
    this.content = content;
    this.limit = limit;
  }

  /** One member of a zip archive. */
  public static InputStream entry(Path file, ZipFile zip, ZipEntry entry) throws IOException {
    long limit = Limits.unpacked(Files.size(file));
    if (entry.getSize() > limit) {
      throw tooLarge(file, limit, false);
    }
    long together = Limits.allMembers(Files.size(file));
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > (double) together) {
      throw tooLarge(file, together, false);
    }
    return new Unpacked(file, new Verified(zip.getInputStream(entry), entry), limit);
  }

  static InputStream gzip(Path file) throws IOException {
    long size = Files.size(file);
    long limit = Limits.unpacked(size);
    long claimed = claimedSize(file, size);
    if (claimed > limit && claimed <= size * MAX_INFLATION) {
      // The last bytes of a file that is still being written may claim anything.
      throw tooLarge(file, limit, true);
    }
    InputStream packed = Files.newInputStream(file);
    try {
      return new Unpacked(file, new GZIPInputStream(packed, BUFFER_BYTES), limit);
    } catch (IOException e) {
      packed.close();
      throw damaged(file, e);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int got;
    try {
      got = content.read(target, offset, length);
    } catch (EOFException | ZipException e) {
      throw damaged(file, e);
    }
    count += Math.max(0, got);
    if (count > limit) {
      throw tooLarge(file, limit, false);
    }
    return got;
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  private static long claimedSize(Path file, long size) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, size - Integer.BYTES));
      byte[] last = Arrays.copyOf(in.readNBytes(Integer.BYTES), Integer.BYTES);
      return Integer.toUnsignedLong(ByteBuffer.wrap(last).order(ByteOrder.LITTLE_ENDIAN).getInt());
    }
  }

  private static FormatException tooLarge(Path file, long limit, boolean orCutShort) {
    return new FormatException(
        file,
        "unpacks to more than the limit of "
            + (limit >> 20)
            + " MB for an archive of its size"
            + (orCutShort ? ", or is cut short" : "")
            + "; unpack or split it",
        orCutShort);
  }

  private static FormatException damaged(Path file, IOException cause) {
    boolean cut = cause instanceof EOFException;
    return new FormatException(
        file,
        cut ? "the archive is cut short" : "the archive is damaged: " + cause.getMessage(),
        cut);
  }

  /**
   * {@link ZipFile} checks neither size nor checksum, and a damaged digit would pass for a sample.
   */
  private static final class Verified extends CheckedInputStream {
    private final long expected;
    private long left;

    Verified(InputStream content, ZipEntry entry) {
      super(content, new CRC32());
      expected = entry.getCrc();
      left = entry.getSize();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int got = super.read(target, offset, length);
      left -= Math.max(0, got);
      if (left < 0) {
        throw new ZipException("a member is longer than it says");
      }
      if (got < 0 && getChecksum().getValue() != expected) {
        throw new ZipException("wrong checksum");
      }
      return got;
    }
  }
}
