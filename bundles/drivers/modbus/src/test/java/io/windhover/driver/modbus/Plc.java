package io.windhover.driver.modbus;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A Modbus TCP device on loopback that takes one connection at a time, and can misbehave. */
final class Plc implements AutoCloseable {

  record Read(int unit, int function, int address, int count) {}

  final List<Read> reads = new CopyOnWriteArrayList<>();
  final AtomicInteger connections = new AtomicInteger();

  /** The next reply to this unit is held back, and goes before the reply to the next request. */
  final AtomicInteger lateUnit = new AtomicInteger(-1);

  /** So many next replies carry the previous request's number, and all bits set. */
  final AtomicInteger misnumbered = new AtomicInteger();

  volatile boolean silent;
  volatile int exception;
  private final Map<List<Integer>, Short> registers = new ConcurrentHashMap<>();
  private final ServerSocket server = new ServerSocket();
  private final Thread thread = new Thread(this::acceptAll);
  private volatile Socket client = new Socket();

  Plc(int port) throws IOException {
    server.setReuseAddress(true);
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    thread.start();
  }

  int port() {
    return server.getLocalPort();
  }

  void set(int unit, int address, int... words) {
    for (int i = 0; i < words.length; i++) {
      registers.put(List.of(unit, address + i), (short) words[i]);
    }
  }

  @Override
  public void close() throws IOException, InterruptedException {
    server.close();
    client.close();
    thread.join();
  }

  private void acceptAll() {
    while (!server.isClosed()) {
      try (Socket socket = server.accept()) {
        client = socket;
        connections.incrementAndGet();
        serve(socket);
      } catch (IOException gone) {
        continue;
      }
    }
  }

  private void serve(Socket socket) throws IOException {
    DataInputStream in = new DataInputStream(socket.getInputStream());
    ByteArrayOutputStream due = new ByteArrayOutputStream();
    while (!server.isClosed()) {
      short transaction = in.readShort();
      in.readInt();
      Read read = new Read(in.readUnsignedByte(), in.readByte(), in.readChar(), in.readChar());
      reads.add(read);
      byte[] pdu = reply(read);
      if (misnumbered.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
        transaction--;
        Arrays.fill(pdu, 2, pdu.length, (byte) -1);
      }
      ByteBuffer frame = ByteBuffer.allocate(7 + pdu.length).putShort(transaction);
      due.write(frame.putInt(pdu.length + 1).put((byte) read.unit()).put(pdu).array());
      if (!silent && !lateUnit.compareAndSet(read.unit(), -1)) {
        due.writeTo(socket.getOutputStream());
        due.reset();
      }
    }
  }

  private byte[] reply(Read read) {
    ByteBuffer pdu = ByteBuffer.allocate(2 + 2 * read.count());
    pdu.put((byte) read.function()).put((byte) (2 * read.count()));
    for (int i = 0; i < read.count(); i++) {
      Short word = registers.get(List.of(read.unit(), read.address() + i));
      int code = word == null ? 2 : exception;
      if (code != 0) {
        return new byte[] {(byte) (read.function() | 0x80), (byte) code};
      }
      pdu.putShort(word);
    }
    return pdu.array();
  }
}
