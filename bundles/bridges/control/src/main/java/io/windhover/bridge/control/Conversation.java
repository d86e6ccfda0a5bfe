package io.windhover.bridge.control;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * One request and its reply, as frames of a kind, a length and so many bytes. The client sends
 * words, an END, and then its upload as it is. The server sends any DATA, and a DONE or a FAILED.
 */
final class Conversation implements AutoCloseable {

  static final byte WORD = 'w';
  static final byte END = 'e';
  static final byte DATA = 'd';
  static final byte DONE = '+';
  static final byte FAILED = '-';

  /** The first word of the request that the bridge answers itself. */
  static final String STATUS = "status";

  private static final int MAX_FRAME = 1 << 16;

  /** One piece of a message. */
  record Frame(byte kind, byte[] content) {
    String text() {
      return new String(content, StandardCharsets.UTF_8);
    }
  }

  private final SocketChannel channel;
  private final DataInputStream in;
  private CompletableFuture<Boolean> inTime = new CompletableFuture<>();

  Conversation(SocketChannel channel) {
    this.channel = channel;
    in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
  }

  /** Unix sockets have no timeout, but closing one ends whatever waits on it. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the closing.
  void endWithin(Duration limit) {
    inTime.complete(true);
    inTime =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS);
    inTime.thenAccept(this::closeUnless);
  }

  /** A text beyond the size of a frame is cut. */
  void send(byte kind, String text) throws IOException {
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    send(kind, content, 0, Math.min(content.length, MAX_FRAME));
  }

  Frame receive() throws IOException {
    try {
      byte kind = in.readByte();
      int length = in.readInt();
      if (length < 0 || length > MAX_FRAME) {
        throw new IOException("the other end is another release; restart the appliance");
      }
      byte[] content = new byte[length];
      in.readFully(content);
      return new Frame(kind, content);
    } catch (EOFException e) {
      throw new IOException("the other end broke off", e);
    }
  }

  InputStream upload() {
    return in;
  }

  /** Sends what is written as DATA. */
  OutputStream download() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int sent = 0; sent < length; sent += MAX_FRAME) {
          send(DATA, bytes, offset + sent, Math.min(MAX_FRAME, length - sent));
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    inTime.complete(true);
    channel.close();
  }

  private void send(byte kind, byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(1 + Integer.BYTES + length);
    frame.put(kind).putInt(length).put(bytes, offset, length).flip();
    while (frame.hasRemaining()) {
      channel.write(frame);
    }
  }

  private void closeUnless(boolean finished) {
    try {
      if (!finished) {
        channel.close();
      }
    } catch (IOException alreadyUseless) {
      // Whoever waits on it has been woken all the same.
    }
  }
}
