package io.windhover.driver.modbus;

import com.ghgande.j2mod.modbus.ModbusSlaveException;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Modbus TCP. Any failure ends the connection, and takes a reply that is still on its way along.
 */
final class TcpLink implements Link {

  private static final Logger LOG = LoggerFactory.getLogger(TcpLink.class);
  private static final int HEADER = 6;
  private static final int MAX_BODY = 254;

  private final Endpoint.Tcp endpoint;
  private @Nullable Socket socket;
  private boolean closed;
  private short transaction;

  TcpLink(Endpoint.Tcp endpoint) {
    this.endpoint = endpoint;
  }

  @Override
  public byte[] read(Request request, Duration timeout) throws IOException, ModbusSlaveException {
    try {
      return Messages.registers(exchange(connected(timeout), request, timeout));
    } catch (IOException e) {
      disconnect();
      throw e;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    disconnect();
  }

  private Socket connected(Duration timeout) throws IOException {
    Socket current = socket();
    if (!current.isConnected()) {
      InetSocketAddress address = new InetSocketAddress(endpoint.host(), endpoint.port());
      if (address.isUnresolved()) {
        throw new UnknownHostException("the name " + endpoint.host() + " is not known");
      }
      current.setTcpNoDelay(true);
      current.connect(address, Math.toIntExact(timeout.toMillis()));
    }
    return current;
  }

  private byte[] exchange(Socket connection, Request request, Duration timeout) throws IOException {
    byte[] message = Messages.encode(request);
    transaction++;
    ByteBuffer frame = ByteBuffer.allocate(HEADER + message.length);
    frame.putShort(transaction).putShort((short) 0).putShort((short) message.length).put(message);
    connection.getOutputStream().write(frame.array());

    long deadline = System.nanoTime() + timeout.toNanos();
    try {
      ByteBuffer header = ByteBuffer.wrap(receive(connection, HEADER, deadline));
      int length = header.getChar(4);
      if (header.getShort(2) != 0 || length < Messages.HEAD || length > MAX_BODY) {
        throw new IOException("the reply is not Modbus TCP");
      }
      byte[] reply = receive(connection, length, deadline);
      if (header.getShort(0) != transaction || Messages.replyLength(request, reply, 0) != length) {
        throw new IOException("the reply does not belong to the request");
      }
      return reply;
    } catch (SocketTimeoutException e) {
      throw new IOException(Messages.noReply(request, timeout), e);
    }
  }

  /** The deadline is for the whole reply, however it trickles in. */
  private static byte[] receive(Socket connection, int length, long deadline) throws IOException {
    byte[] bytes = new byte[length];
    int filled = 0;
    while (filled < length) {
      long millisLeft = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
      connection.setSoTimeout(Math.toIntExact(Math.max(1, millisLeft)));
      int count = connection.getInputStream().read(bytes, filled, length - filled);
      if (count < 0) {
        throw new EOFException("the device closed the connection");
      }
      filled += count;
    }
    return bytes;
  }

  private synchronized Socket socket() throws IOException {
    if (closed) {
      throw new IOException("stopped");
    }
    if (socket == null) {
      socket = new Socket(Proxy.NO_PROXY);
    }
    return socket;
  }

  private synchronized void disconnect() {
    if (socket != null) {
      try {
        socket.close();
      } catch (IOException e) {
        LOG.debug("Could not close the connection to {}", endpoint.name(), e);
      }
      socket = null;
    }
  }
}
