package io.windhover.bridge.control;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/** The command line's end of the socket. */
public final class ControlClient {

  private static final int TIMEOUT_SECONDS = 10;
  private static final int MAX_REPLY = 64 << 20;

  private ControlClient() {}

  /** Throws if no appliance answers on that data folder. */
  public static StatusReport status(Path dataFolder) throws IOException {
    try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
      Messages.closeAfter(channel, TIMEOUT_SECONDS);
      SocketPath.reach(SocketPath.in(dataFolder), channel::connect);
      Messages.send(channel, Messages.STATUS);
      String reply = Messages.receive(channel, MAX_REPLY);
      if (reply.isEmpty()) {
        throw new IOException("it gave no reply");
      }
      return StatusReport.fromJson(reply);
    } catch (JsonParseException e) {
      throw new IOException("its reply broke off", e);
    }
  }
}
