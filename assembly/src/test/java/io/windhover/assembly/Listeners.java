package io.windhover.assembly;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The TCP and UDP ports on which a process listens, from Linux's /proc. */
final class Listeners {

  private static final String TCP_LISTEN = "0A";

  private Listeners() {}

  static List<InetSocketAddress> of(Process process) throws IOException {
    Path proc = Path.of("/proc", Long.toString(process.pid()));
    Set<String> open = openFiles(proc);
    List<InetSocketAddress> listeners = new ArrayList<>();
    for (String name : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path table = proc.resolve("net").resolve(name);
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] columns = line.strip().split("\\s+");
        if (open.contains("socket:[" + columns[9] + "]")
            && (name.startsWith("udp") || columns[3].equals(TCP_LISTEN))) {
          listeners.add(address(columns[1]));
        }
      }
    }
    return listeners;
  }

  private static Set<String> openFiles(Path proc) throws IOException {
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          continue;
        }
      }
    }
    return open;
  }

  /** From hexadecimal words in the machine's byte order, a colon, and the port. */
  private static InetSocketAddress address(String text) throws IOException {
    int colon = text.indexOf(':');
    ByteBuffer host = ByteBuffer.allocate(colon / 2).order(ByteOrder.nativeOrder());
    for (int at = 0; at < colon; at += 8) {
      host.putInt(Integer.parseUnsignedInt(text, at, at + 8, 16));
    }
    return new InetSocketAddress(
        InetAddress.getByAddress(host.array()), Integer.parseInt(text.substring(colon + 1), 16));
  }
}
