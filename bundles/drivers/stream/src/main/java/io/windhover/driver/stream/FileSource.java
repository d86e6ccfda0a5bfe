package io.windhover.driver.stream;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** A named pipe or a device file. */
record FileSource(Path path) implements Source {
  private static final int TYPE_BITS = 0xF000;
  private static final int PIPE_TYPE = 0x1000;
  private static final int RELEASE_TRIES = 20;
  private static final long RELEASE_MILLIS = 50;

  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public Attempt attempt() throws IOException {
    if (!Files.isReadable(path)) {
      throw new IOException(Files.exists(path) ? "it may not be read" : "it does not exist");
    }
    if (!Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
      // It would be read again after each end, as if it were new.
      throw new IOException("it is neither a pipe nor a device; files belong in the inbox");
    }
    return new Opening(path);
  }

  private static final class Opening implements Attempt {
    private final Path path;
    private @Nullable FileChannel channel;
    private boolean waiting;
    private boolean closed;

    Opening(Path path) {
      this.path = path;
    }

    @Override
    public ReadableByteChannel open() throws IOException {
      synchronized (this) {
        if (closed) {
          throw new ClosedChannelException();
        }
        waiting = true;
      }
      FileChannel opened = null;
      try {
        opened = FileChannel.open(path, READ);
        return opened;
      } finally {
        adopt(opened);
      }
    }

    private synchronized void adopt(@Nullable FileChannel opened) throws IOException {
      channel = opened;
      waiting = false;
      notifyAll();
      if (closed && opened != null) {
        opened.close();
      }
    }

    @Override
    public synchronized void close() throws IOException {
      closed = true;
      if (channel != null) {
        channel.close();
      }
      if (waiting && ((int) Files.getAttribute(path, "unix:mode") & TYPE_BITS) == PIPE_TYPE) {
        release();
      }
    }

    /** Opening a pipe waits for a writer, and no interrupt ends that: so be one for a moment. */
    private void release() throws IOException {
      try {
        for (int tries = 0; waiting && tries < RELEASE_TRIES; tries++) {
          FileChannel.open(path, READ, WRITE).close();
          wait(RELEASE_MILLIS);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
