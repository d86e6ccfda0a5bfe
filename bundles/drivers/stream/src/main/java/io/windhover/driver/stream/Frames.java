package io.windhover.driver.stream;

import io.windhover.acquisition.waveform.Counter;
import io.windhover.acquisition.waveform.Feed;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;

/** Decodes the bytes of one connection, however they are split, and feeds whole frames. */
final class Frames {
  private static final int BUFFER_BYTES = 1 << 16;

  /** So many jumps in a row are no losses: the bytes are being read wrongly. */
  private static final int MAX_JUMPS = 16;

  private final StreamSettings settings;
  private final Feed feed;
  private final int frameBytes;
  private final ByteBuffer buffer;
  private final Counter counter = new Counter();
  private int jumps;

  Frames(StreamSettings settings, Feed feed) {
    this.settings = settings;
    this.feed = feed;
    frameBytes = settings.interleaving().columns() * settings.format().bytes();
    buffer = ByteBuffer.allocate(BUFFER_BYTES / frameBytes * frameBytes).order(settings.order());
  }

  /** Waits for bytes, and returns false at their end. */
  boolean read(ReadableByteChannel channel) throws IOException {
    if (channel.read(buffer) < 0) {
      return false;
    }
    int frames = buffer.position() / frameBytes;
    int from = 0;
    for (int frame = 0; frame < frames && settings.counter().isPresent(); frame++) {
      if (jumpsAt(frame * settings.interleaving().columns() + settings.counter().get())) {
        // A lone frame is of no use, and must not pass for a source that works.
        if (frame - from > 1) {
          feed(from, frame);
        }
        feed.gap();
        from = frame;
      }
    }
    feed(from, frames);
    buffer.flip().position(frames * frameBytes).compact();
    return true;
  }

  private boolean jumpsAt(int index) throws IOException {
    boolean jumped = counter.jumpsTo((long) value(index), settings.format().counterBits());
    jumps = jumped ? jumps + 1 : 0;
    if (jumps >= MAX_JUMPS) {
      throw new IOException("the counter does not count; check format, byteOrder and columns");
    }
    return jumped;
  }

  private void feed(int from, int to) {
    if (from < to) {
      feed.accept(settings.interleaving().split(this::value, from, to));
    }
  }

  private double value(int index) {
    return settings.format().read(buffer, index);
  }
}
