package io.windhover.bridge.control;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The command line's end of the socket. */
public final class ControlClient {

  private static final Duration STATUS_LIMIT = Duration.ofSeconds(10);

  /** Nothing answers on that data folder. */
  public static final class NotRunningException extends IOException {
    NotRunningException(Path dataFolder, IOException cause) {
      super(
          dataFolder + ": no running Windhover answers there (" + cause.getMessage() + ")", cause);
    }
  }

  private ControlClient() {}

  public static StatusReport status(Path dataFolder) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ask(
        dataFolder,
        List.of(Conversation.STATUS),
        InputStream.nullInputStream(),
        json,
        STATUS_LIMIT);
    return StatusReport.fromJson(json.toString(StandardCharsets.UTF_8));
  }

  /**
   * Calls an {@link io.windhover.api.internal.Operation}, and returns what it says.
   *
   * @param words its name, and then its arguments
   */
  public static String perform(
      Path dataFolder, List<String> words, InputStream upload, OutputStream download)
      throws IOException {
    return ask(dataFolder, words, upload, download, ControlServer.OPERATION_LIMIT);
  }

  private static String ask(
      Path dataFolder,
      List<String> words,
      InputStream upload,
      OutputStream download,
      Duration limit)
      throws IOException {
    SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
    try (Conversation conversation = new Conversation(channel)) {
      conversation.endWithin(limit);
      try {
        SocketPath.reach(SocketPath.in(dataFolder), channel::connect);
      } catch (IOException e) {
        throw new NotRunningException(dataFolder, e);
      }
      for (String word : words) {
        conversation.send(Conversation.WORD, word);
      }
      conversation.send(Conversation.END, "");
      upload.transferTo(Channels.newOutputStream(channel));
      channel.shutdownOutput();

      Conversation.Frame frame = conversation.receive();
      for (; frame.kind() == Conversation.DATA; frame = conversation.receive()) {
        download.write(frame.content());
      }
      if (frame.kind() != Conversation.DONE) {
        throw new IOException(frame.text());
      }
      return frame.text();
    }
  }
}
