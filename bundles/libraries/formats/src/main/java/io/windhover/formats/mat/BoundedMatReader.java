package io.windhover.formats.mat;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.AbstractSource;
import us.hebi.matlab.mat.types.Array;

/** Reads a MAT file of one variable, and checks each size in it before the library allocates it. */
final class BoundedMatReader extends Mat5Reader {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_MEMBERS = 100_000;

  /** Of the header and the variable's own tag. */
  private static final int LEADING_BYTES = 136;

  /** Text is held once as stored, and once in two bytes a character. */
  private static final int ROOM_PER_BYTE = 3;

  private final long length;
  private int depth;
  private long members;

  /**
   * Reads no further than the variable.
   *
   * @param length the variable's bytes, as its tag gives them
   */
  BoundedMatReader(InputStream file, long length) {
    super(new Slice(file, LEADING_BYTES + length));
    this.length = length;
    setBufferAllocator(new Budget(ROOM_PER_BYTE * length));
    disableSubsystemProcessing();
  }

  @Override
  protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
    Mat5Tag tag = super.readTagWithExpectedType(expected);
    if (Integer.toUnsignedLong(tag.getNumBytes()) > length) {
      throw new IOException("a part of it claims to be longer than the whole");
    }
    return tag;
  }

  @Override
  protected Array readNestedArray() throws IOException {
    if (++depth > MAX_DEPTH) {
      throw new IOException("it is nested more than " + MAX_DEPTH + " deep");
    }
    Array array = super.readNestedArray();
    depth--;
    return array;
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    admit(header, 1);
    return super.readCell(header);
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    admit(header, fields);
    return super.readValues(header, fields, names);
  }

  private void admit(EntryHeader header, int fields) throws IOException {
    double count = 1;
    for (int size : header.getDimensions()) {
      count *= (double) Integer.toUnsignedLong(size);
    }
    double wanted = Math.max(1, count) * Math.max(1, fields);
    if (!(wanted <= (double) (MAX_MEMBERS - members))) {
      throw new IOException("it has more than the limit of " + MAX_MEMBERS + " cells and fields");
    }
    members += (long) wanted;
  }

  /** Hands out heap, which needs no release, up to a total. */
  private static final class Budget implements BufferAllocator {
    private long left;

    Budget(long bytes) {
      left = bytes;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      left -= Integer.toUnsignedLong(bytes);
      if (left < 0) {
        throw new IllegalArgumentException("a part claims more bytes than the whole has");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      left += buffer.capacity();
    }
  }

  /** The first so many bytes of a stream. */
  private static final class Slice extends AbstractSource {
    private static final int BUFFER_BYTES = 512;

    private final InputStream stream;
    private final long end;
    private long position;

    Slice(InputStream stream, long end) {
      super(BUFFER_BYTES);
      this.stream = stream;
      this.end = end;
    }

    @Override
    public void readBytes(byte[] buffer, int offset, int count) throws IOException {
      if (count > end - position || stream.readNBytes(buffer, offset, count) < count) {
        throw new EOFException("it is shorter than its parts");
      }
      position += count;
    }

    @Override
    protected InputStream readBytesAsStream(long count) throws IOException {
      throw new IOException("it is compressed twice");
    }

    @Override
    public long getPosition() {
      return position;
    }

    @Override
    public boolean isMutatedByChildren() {
      return true;
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }
}
