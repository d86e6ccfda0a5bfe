package io.windhover.bridge.modbus;

import io.windhover.serving.Threads;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Accepts clients, and gives each a thread.
 *
 * <p>j2mod's own slave will not do. Silent connections hold its fixed pool of threads until a
 * timeout that would also drop slow pollers; it has no list of clients; and it answers neither a
 * write nor a wrong count with the exception that the protocol asks for.
 */
final class Listener implements Closeable {

  static final int MAX_CLIENTS = 100;

  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
  private static final Duration LOG_PAUSE = Duration.ofMinutes(1);
  private static final Duration ACCEPT_PAUSE = Duration.ofMillis(200);

  /** Who gives way to a newcomer: one that never asked, else the one that asked longest ago. */
  private static final Comparator<Client> LEAST_ACTIVE =
      Comparator.<Client, Boolean>comparing(client -> client.hasAsked)
          .thenComparingLong(client -> client.lastHeard);

  private final ServerSocket server;
  private final ModbusSettings settings;
  private final Responder responder;
  private final Set<Client> clients = ConcurrentHashMap.newKeySet();
  private final Thread acceptor = Threads.daemon("modbus-accept", this::acceptAll);
  private long nextLog = System.nanoTime();

  private Listener(ServerSocket server, ModbusSettings settings, Registers registers) {
    this.server = server;
    this.settings = settings;
    responder = new Responder(registers, settings.unitId());
  }

  static Listener open(ModbusSettings settings, Registers registers) throws IOException {
    ServerSocket server = new ServerSocket();
    try {
      server.setReuseAddress(true);
      server.bind(settings.address().socketAddress(), 2 * MAX_CLIENTS);
    } catch (IOException e) {
      server.close();
      throw e;
    }
    Listener listener = new Listener(server, settings, registers);

    listener.acceptor.start();
    return listener;
  }

  @Override
  public void close() throws IOException {
    server.close();
    try {
      acceptor.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    clients.forEach(Client::drop);
  }

  private void acceptAll() {
    while (!server.isClosed()) {
      try {
        admit(server.accept());
      } catch (IOException e) {
        if (!server.isClosed()) {
          warn("Cannot accept a Modbus client: " + e.getMessage());
          LockSupport.parkNanos(ACCEPT_PAUSE.toNanos());
        }
      }
    }
  }

  private void admit(Socket socket) throws IOException {
    if (!settings.allows(socket.getInetAddress())) {
      warn("Refused " + socket.getInetAddress().getHostAddress() + ": it is not in modbus.allow");
      socket.close();
      return;
    }
    if (clients.size() >= MAX_CLIENTS) {
      clients.stream().min(LEAST_ACTIVE).ifPresent(Client::drop);
    }
    Client client = new Client(socket);
    clients.add(client);
    Threads.daemon("modbus-client", client::serve).start();
  }

  /** A refused client tries again and again, and must not fill the log. */
  private void warn(String message) {
    long now = System.nanoTime();
    if (now - nextLog >= 0) {
      nextLog = now + LOG_PAUSE.toNanos();
      LOG.warn("{} (said once a minute at most)", message);
    }
  }

  private final class Client {
    private final Socket socket;
    private volatile boolean hasAsked;
    private volatile long lastHeard = System.nanoTime();

    Client(Socket socket) {
      this.socket = socket;
    }

    void serve() {
      try {
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        while (!socket.isClosed()) {
          byte[] reply = responder.answer(in);
          hasAsked = true;
          lastHeard = System.nanoTime();
          socket.getOutputStream().write(reply);
        }
      } catch (IOException e) {
        LOG.debug("The connection from {} ended", socket.getRemoteSocketAddress(), e);
      } finally {
        drop();
      }
    }

    void drop() {
      clients.remove(this);
      try {
        socket.close();
      } catch (IOException e) {
        LOG.debug("Could not close the connection from {}", socket.getRemoteSocketAddress(), e);
      }
    }
  }
}
