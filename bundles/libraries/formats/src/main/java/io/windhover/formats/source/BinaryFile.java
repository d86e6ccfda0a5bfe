package io.windhover.formats.source;

import io.windhover.formats.FormatException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads pieces of a file, each checked against the file's length before it is allocated. */
public final class BinaryFile implements Closeable {
  private static final int BLOCK_BYTES = 1 << 16;

  /**
   * One channel's place in a run of frames.
   *
   * @param offset bytes from the start of a frame
   * @param first the index in {@code target} for the first frame
   */
  public record Lane(Encoding encoding, int offset, double[] target, int first) {}

  private final Path path;
  private final @Nullable FileChannel channel;

  /** The whole content of a compressed file, which has no channel. */
  private final byte[] unpacked;

  private final long size;

  public BinaryFile(Source source) throws IOException {
    path = source.path();
    unpacked = source.isCompressed() ? unpack(source) : new byte[0];
    size = source.isCompressed() ? unpacked.length : Files.size(path);
    channel = source.isCompressed() ? null : FileChannel.open(path);
  }

  public Path path() {
    return path;
  }

  public long size() {
    return size;
  }

  /** Throws unless the file holds all of {@code what}. */
  public void require(long position, long length, String what) throws FormatException {
    if (length > size - position) {
      throw unfinished(
          position,
          "the file ends "
              + (size - position)
              + " bytes into "
              + what
              + " of "
              + length
              + " bytes");
    }
  }

  public ByteBuffer read(long position, int length, ByteOrder order, String what)
      throws IOException {
    require(position, length, what);
    ByteBuffer buffer = ByteBuffer.allocate(length).order(order);
    if (channel == null) {
      return buffer.put(unpacked, (int) position, length).flip();
    }
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw unfinished(position, "the file shrank while it was read");
      }
    }
    return buffer.flip();
  }

  /** Everything from a position on. */
  public InputStream stream(long position) throws IOException {
    InputStream in =
        channel == null
            ? new ByteArrayInputStream(unpacked)
            : new BufferedInputStream(Files.newInputStream(path));
    try {
      in.skipNBytes(position);
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Decodes frames of {@code stride} bytes into the lanes' targets. */
  public void readFrames(long position, int frames, int stride, ByteOrder order, List<Lane> lanes)
      throws IOException {
    int framesPerBlock = Math.max(1, BLOCK_BYTES / stride);
    for (int done = 0; done < frames; done += framesPerBlock) {
      int count = Math.min(framesPerBlock, frames - done);
      ByteBuffer block = read(position + (long) done * stride, count * stride, order, "samples");
      for (Lane lane : lanes) {
        for (int frame = 0; frame < count; frame++) {
          lane.target()[lane.first() + done + frame] =
              lane.encoding().get(block, frame * stride + lane.offset());
        }
      }
    }
  }

  public FormatException error(long position, String cause) {
    return new FormatException(path, "byte " + position + ": " + cause);
  }

  public FormatException unfinished(long position, String cause) {
    return new FormatException(path, "byte " + position + ": " + cause, true);
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }

  private static byte[] unpack(Source source) throws IOException {
    int limit = (int) Math.min(Float.BYTES * Limits.SAMPLES, 1 << 30);
    try (InputStream in = source.bytes()) {
      byte[] content = in.readNBytes(limit);
      if (in.read() >= 0) {
        throw source.error(
            "unpacks to more than the limit of "
                + (limit >> 20)
                + " MB for a binary file; unpack it");
      }
      return content;
    }
  }
}
