package io.windhover.driver.opcua;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.awaitility.Awaitility;

/** The network between driver and controller, on loopback: it can be cut, or hold calls back. */
final class Relay implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final ServerSocket listener = new ServerSocket(0, 50, LOOPBACK);
  private final Set<Socket> callers = ConcurrentHashMap.newKeySet();
  private final int target;
  private volatile boolean holding;

  Relay(int target) throws IOException {
    this.target = target;
    run(
        () -> {
          while (true) {
            Socket caller = listener.accept();
            callers.add(caller);
            run(() -> join(caller));
          }
        });
  }

  String url() {
    return "opc.tcp://127.0.0.1:" + listener.getLocalPort();
  }

  int callers() {
    return callers.size();
  }

  /** While it holds, new callers are accepted, but not yet put through. */
  void hold(boolean hold) {
    holding = hold;
  }

  void cut() throws IOException {
    for (Socket caller : callers) {
      callers.remove(caller);
      caller.close();
    }
  }

  private void join(Socket caller) throws IOException {
    Awaitility.await().forever().dontCatchUncaughtExceptions().until(() -> !holding);
    try (caller;
        Socket called = new Socket(LOOPBACK, target)) {
      run(() -> called.getInputStream().transferTo(caller.getOutputStream()));
      caller.getInputStream().transferTo(called.getOutputStream());
    } finally {
      callers.remove(caller);
    }
  }

  private interface Traffic {
    void flow() throws IOException;
  }

  private static void run(Traffic traffic) {
    Thread thread =
        new Thread(
            () -> {
              try {
                traffic.flow();
              } catch (IOException closed) {
                // That is how each of these threads ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    holding = false;
    listener.close();
    cut();
  }
}
