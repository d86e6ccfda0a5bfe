package io.windhover.bridge.control;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Each side sends one message and closes its half, so the end of the stream ends the message. */
final class Messages {

  static final String STATUS = "status";

  private Messages() {}

  static void send(SocketChannel channel, String message) throws IOException {
    Channels.newOutputStream(channel).write(message.getBytes(StandardCharsets.UTF_8));
    channel.shutdownOutput();
  }

  static String receive(SocketChannel channel, int maxBytes) throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readNBytes(maxBytes + 1);
    if (bytes.length > maxBytes) {
      throw new IOException("a message is longer than " + maxBytes + " bytes");
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Unix sockets have no timeout, but closing one ends whatever waits on it. */
  static void closeAfter(SocketChannel channel, int seconds) {
    CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS, Runnable::run)
        .execute(
            () -> {
              try {
                channel.close();
              } catch (IOException alreadyUseless) {
                // Whoever waits on it has been woken all the same.
              }
            });
  }
}
