package io.windhover.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads pieces of a file, each checked against the file's length before it is allocated. */
final class BinaryFile implements Closeable {
  private static final int BLOCK_BYTES = 1 << 16;

  /**
   * One channel's place in a run of frames.
   *
   * @param offset bytes from the start of a frame
   * @param first the index in {@code target} for the first frame
   */
  record Lane(Encoding encoding, int offset, double[] target, int first) {}

  private final Path path;
  private final FileChannel channel;
  private final long size;

  BinaryFile(Path path) throws IOException {
    this.path = path;
    size = Files.size(path);
    channel = FileChannel.open(path);
  }

  Path path() {
    return path;
  }

  long size() {
    return size;
  }

  /** Throws unless the file holds all of {@code what}. */
  void require(long position, long length, String what) throws FormatException {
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

  ByteBuffer read(long position, int length, ByteOrder order, String what) throws IOException {
    require(position, length, what);
    ByteBuffer buffer = ByteBuffer.allocate(length).order(order);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw unfinished(position, "the file shrank while it was read");
      }
    }
    return buffer.flip();
  }

  /** Decodes frames of {@code stride} bytes into the lanes' targets. */
  void readFrames(long position, int frames, int stride, ByteOrder order, List<Lane> lanes)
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

  FormatException error(long position, String cause) {
    return new FormatException(path, "byte " + position + ": " + cause);
  }

  FormatException unfinished(long position, String cause) {
    return new FormatException(path, "byte " + position + ": " + cause, true);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
