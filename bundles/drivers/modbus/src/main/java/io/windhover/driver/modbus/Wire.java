package io.windhover.driver.modbus;

import java.io.IOException;

/** The bytes on a serial line. */
interface Wire {

  /** Forgets what has come so far, waits for the silence that parts two frames, and sends. */
  void send(byte[] frame) throws IOException;

  /** What has come since the last call. Waits a moment for it, and may return nothing. */
  byte[] receive() throws IOException;

  /** For good, and from any thread. */
  void close();
}
