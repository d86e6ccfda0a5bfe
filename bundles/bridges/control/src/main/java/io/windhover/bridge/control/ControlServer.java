package io.windhover.bridge.control;

import io.windhover.api.internal.Operation;
import io.windhover.serving.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The appliance's end of the socket. A request under way outlasts it, since it may be the upgrade
 * of this very bundle.
 */
final class ControlServer implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(ControlServer.class);

  static final Duration OPERATION_LIMIT = Duration.ofHours(1);

  private static final Duration REQUEST_LIMIT = Duration.ofSeconds(10);
  private static final Duration ACCEPT_PAUSE = Duration.ofMillis(200);
  private static final int MAX_WORDS = 16;
  private static final int MAX_CLIENTS = 16;

  private final Path socket;
  private final Supplier<StatusReport> status;
  private final Supplier<List<Operation>> operations;
  private final Semaphore places = new Semaphore(MAX_CLIENTS);
  private final ServerSocketChannel server;

  /** A socket left by a kill is replaced: the lock on the data folder keeps out a second server. */
  ControlServer(
      Path dataFolder, Supplier<StatusReport> status, Supplier<List<Operation>> operations)
      throws IOException {
    this.operations = operations;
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
    Threads.daemon("control", this::serve).start();
  }

  @Override
  public void close() throws IOException {
    server.close();
    Files.deleteIfExists(socket);
  }

  private void serve() {
    while (server.isOpen()) {
      try {
        Conversation conversation = new Conversation(server.accept());
        if (places.tryAcquire()) {
          Threads.daemon("control-request", () -> answer(conversation)).start();
        } else {
          conversation.close();
        }
      } catch (IOException | OutOfMemoryError e) {
        LOG.debug("No client was accepted", e);
        // A lack of descriptors lasts, and must not cost a core meanwhile.
        LockSupport.parkNanos(ACCEPT_PAUSE.toNanos());
      }
    }
  }

  private void answer(Conversation conversation) {
    try (conversation) {
      conversation.endWithin(REQUEST_LIMIT);
      List<String> words = new ArrayList<>();
      Conversation.Frame frame = conversation.receive();
      for (;
          frame.kind() == Conversation.WORD && words.size() < MAX_WORDS;
          frame = conversation.receive()) {
        words.add(frame.text());
      }
      conversation.endWithin(OPERATION_LIMIT);
      byte kind = Conversation.FAILED;
      String reply;
      try {
        reply = perform(words, conversation);
        kind = Conversation.DONE;
      } catch (IOException e) {
        reply = String.valueOf(e.getMessage());
      } catch (RuntimeException e) {
        LOG.error("A request failed", e);
        reply = "The appliance failed; see its log: " + e;
      }
      // The client listens only once it has sent all.
      conversation.upload().transferTo(OutputStream.nullOutputStream());
      conversation.send(kind, reply);
    } catch (IOException | OutOfMemoryError e) {
      LOG.debug("A client went away", e);
    } finally {
      places.release();
    }
  }

  private String perform(List<String> words, Conversation conversation) throws IOException {
    String name = words.isEmpty() ? "" : words.get(0);
    if (name.equals(Conversation.STATUS)) {
      conversation.download().write(status.get().toJson().getBytes(StandardCharsets.UTF_8));
      return "";
    }
    return operations.get().stream()
        .filter(operation -> operation.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IOException("The appliance cannot " + name + " now; see windhover status"))
        .perform(words.subList(1, words.size()), conversation.upload(), conversation.download());
  }
}
