package io.windhover.bridge.control;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The appliance's end of the socket. It serves one request at a time. */
final class ControlServer implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(ControlServer.class);

  private static final int TIMEOUT_SECONDS = 2;
  private static final int MAX_REQUEST = 4096;

  private final Path socket;
  private final Supplier<StatusReport> status;
  private final ServerSocketChannel server;

  /** A socket left by a kill is replaced: the lock on the data folder keeps out a second server. */
  ControlServer(Path dataFolder, Supplier<StatusReport> status) throws IOException {
    this.status = status;
    socket = SocketPath.in(dataFolder);
    Path folder = Files.createDirectories(socket.resolve("..").normalize());
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    Files.deleteIfExists(socket);
    server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      SocketPath.reach(socket, server::bind);
    } catch (IOException e) {
      server.close();
      throw e;
    }
    Thread thread = new Thread(this::serve, "windhover-control");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    server.close();
    Files.deleteIfExists(socket);
  }

  private void serve() {
    while (server.isOpen()) {
      try (SocketChannel client = server.accept()) {
        Messages.closeAfter(client, TIMEOUT_SECONDS);
        if (Messages.receive(client, MAX_REQUEST).strip().equals(Messages.STATUS)) {
          Messages.send(client, status.get().toJson());
        }
      } catch (IOException e) {
        LOG.debug("A client went away", e);
      } catch (RuntimeException e) {
        LOG.error("A request failed", e);
      }
    }
  }
}
