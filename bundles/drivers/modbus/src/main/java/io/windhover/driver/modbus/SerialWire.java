package io.windhover.driver.modbus;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A serial port, which is opened again after a failure: a USB adapter may come and go. */
final class SerialWire implements Wire {

  /** The shortest wait that a Unix terminal can time. */
  private static final int MOMENT_MILLIS = 100;

  private static final int DATA_BITS = 8;
  private static final int MAX_FRAME = 256;

  /** 3.5 characters of 11 bits, and no less than RTU fixes for high rates. */
  private static final double GAP_BITS = 38.5;

  private static final Duration MIN_GAP = Duration.ofNanos(1_750_000);

  private final Endpoint.Serial line;
  private final AtomicReference<@Nullable SerialPort> opened = new AtomicReference<>();
  private volatile boolean closed;

  SerialWire(Endpoint.Serial line) {
    this.line = line;
  }

  @Override
  public void send(byte[] frame) throws IOException {
    SerialPort port = port();
    LockSupport.parkNanos(Math.max(MIN_GAP.toNanos(), Math.round(GAP_BITS * 1e9 / line.baud())));
    port.flushIOBuffers();
    if (port.writeBytes(frame, frame.length) != frame.length) {
      throw lost(port);
    }
  }

  @Override
  public byte[] receive() throws IOException {
    SerialPort port = port();
    byte[] bytes = new byte[MAX_FRAME];
    int count = port.readBytes(bytes, bytes.length);
    if (count < 0) {
      throw lost(port);
    }
    return Arrays.copyOf(bytes, count);
  }

  @Override
  public void close() {
    closed = true;
    release();
  }

  private SerialPort port() throws IOException {
    SerialPort port = opened.get();
    if (port == null && !closed) {
      port = open();
      opened.set(port);
    }
    if (port == null || closed) {
      release();
      throw new IOException("stopped");
    }
    return port;
  }

  private SerialPort open() throws IOException {
    // For a path that is not there, jSerialComm would try a port of the same name under /dev.
    Path path = Path.of(line.name());
    if (!Files.exists(path)) {
      throw new IOException("there is no such port");
    }
    if (!Files.isReadable(path) || !Files.isWritable(path)) {
      throw new IOException("this user may not use the port; add it to the port's group");
    }
    SerialPort port = SerialPort.getCommPort(line.name());
    port.setComPortParameters(
        line.baud(),
        DATA_BITS,
        line.stopBits() == 1 ? SerialPort.ONE_STOP_BIT : SerialPort.TWO_STOP_BITS,
        switch (line.parity()) {
          case NONE -> SerialPort.NO_PARITY;
          case EVEN -> SerialPort.EVEN_PARITY;
          case ODD -> SerialPort.ODD_PARITY;
        });
    // Whether the port is in RS-485 mode is the system's to say.
    port.disableRs485ModeControl();
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, MOMENT_MILLIS, 0);
    if (!port.openPort()) {
      throw new IOException(
          "the port is in use, is no serial port, or refuses these settings (errno "
              + port.getLastErrorCode()
              + ")");
    }
    return port;
  }

  private IOException lost(SerialPort port) {
    int errno = port.getLastErrorCode();
    release();
    return new IOException("the port failed (errno " + errno + ")");
  }

  private void release() {
    SerialPort port = opened.getAndSet(null);
    if (port != null) {
      port.closePort();
    }
  }
}
