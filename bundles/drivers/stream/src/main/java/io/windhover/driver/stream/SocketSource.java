package io.windhover.driver.stream;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.time.Duration;

/** A TCP server that sends from the first byte of a frame to whoever connects. */
record SocketSource(String host, int port, Duration timeout) implements Source {

  @Override
  public String name() {
    return host + ":" + port;
  }

  @Override
  public Attempt attempt() {
    Socket socket = new Socket(Proxy.NO_PROXY);
    return new Attempt() {
      @Override
      public ReadableByteChannel open() throws IOException {
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
          throw new IOException("the host name is not known");
        }
        // A sender that lost power never closes its end: only silence tells.
        socket.setSoTimeout((int) timeout.toMillis());
        socket.connect(address, (int) timeout.toMillis());
        return Channels.newChannel(socket.getInputStream());
      }

      @Override
      public void close() throws IOException {
        socket.close();
      }
    };
  }
}
