package io.windhover.bridge.control;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the socket is. */
final class SocketPath {

  /** A socket's address holds little more than 100 bytes. */
  private static final int MAX_BYTES = 100;

  /** Binds or connects. */
  @FunctionalInterface
  interface Use {
    void accept(UnixDomainSocketAddress address) throws IOException;
  }

  private SocketPath() {}

  static Path in(Path dataFolder) {
    return dataFolder.toAbsolutePath().resolve("control").resolve("socket");
  }

  /** Reaches a socket in a deep folder through a link that lasts only for the call. */
  static void reach(Path socket, Use use) throws IOException {
    if (socket.toString().getBytes(StandardCharsets.UTF_8).length <= MAX_BYTES) {
      use.accept(UnixDomainSocketAddress.of(socket));
      return;
    }
    // Not java.io.tmpdir: the appliance has that inside the same deep folder.
    Path scratch = Files.createTempDirectory(Path.of("/tmp"), "windhover");
    Path link = scratch.resolve("link");
    try {
      Files.createSymbolicLink(link, socket.resolve("..").normalize());
      use.accept(UnixDomainSocketAddress.of(link.resolve(socket.getFileName())));
    } finally {
      Files.deleteIfExists(link);
      Files.delete(scratch);
    }
  }
}
