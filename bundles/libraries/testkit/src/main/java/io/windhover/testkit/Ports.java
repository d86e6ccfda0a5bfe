package io.windhover.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Ports on loopback that stay free until a test's server binds them, and between its restarts.
 *
 * <p>One that the system chose would not: it may choose it again, for any server or client. So
 * these lie below its range, and test processes tell each other that a TCP port is theirs by
 * holding the UDP port of that number.
 */
public final class Ports {

  private static final int FIRST = 20_000;
  private static final int END = 32_768;

  /** Held until the process ends. */
  private static final List<DatagramSocket> CLAIMS = new ArrayList<>();

  private Ports() {}

  /** A TCP port that no other call gives out, in this or another running process. */
  public static synchronized int reserve() {
    return IntStream.range(FIRST, END).filter(Ports::claim).findFirst().orElseThrow();
  }

  /** Listens on a reserved port, as a stranger who is in a server's way. */
  public static ServerSocket occupy() throws IOException {
    return new ServerSocket(reserve(), 1, InetAddress.getLoopbackAddress());
  }

  private static boolean claim(int port) {
    try {
      CLAIMS.add(new DatagramSocket(port, InetAddress.getLoopbackAddress()));
      new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
      return true;
    } catch (BindException taken) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
