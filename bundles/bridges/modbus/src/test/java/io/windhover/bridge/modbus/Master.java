package io.windhover.bridge.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** A client that spells out its frames byte by byte, and so shares no code with the server. */
final class Master implements Closeable {

  final Socket socket;
  private short transaction = 0x7ffe;

  Master(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(20_000);
  }

  /** Sends a request from its function on, and returns the reply likewise, both in hexadecimal. */
  String ask(int unit, String request) throws IOException {
    byte[] pdu = HexFormat.of().parseHex(request);
    ByteBuffer frame = ByteBuffer.allocate(7 + pdu.length).putShort(++transaction);
    frame.putInt(pdu.length + 1).put((byte) unit).put(pdu);
    socket.getOutputStream().write(frame.array());

    DataInputStream in = new DataInputStream(socket.getInputStream());
    assertThat(in.readShort()).isEqualTo(transaction);
    int length = in.readInt();
    assertThat(in.readUnsignedByte()).isEqualTo(unit);
    return HexFormat.of().formatHex(in.readNBytes(length - 1));
  }

  /** Input registers in hexadecimal with blanks between them, or the exception. */
  String read(int address, int count) throws IOException {
    String reply = ask(1, "04%04x%04x".formatted(address, count));
    return reply.startsWith("84")
        ? "exception " + reply.substring(2)
        : reply.substring(4).replaceAll("(....)", "$1 ").strip();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
