package io.windhover.driver.modbus;

import com.ghgande.j2mod.modbus.ModbusSlaveException;
import io.windhover.acquisition.Backoff;
import java.io.IOException;
import java.time.Duration;

/**
 * The one connection to an endpoint, which opens when it is needed. It carries one request at a
 * time.
 *
 * <p>The links frame j2mod's messages themselves. Its own transactions take an exception for the
 * answer before they compare its number, and know no guard against a late reply on a serial line.
 */
interface Link {

  /**
   * Returns two bytes for each register, from the reply to this very request.
   *
   * @throws ModbusSlaveException if the device refuses the request
   */
  byte[] read(Request request, Duration timeout) throws IOException, ModbusSlaveException;

  /** Ends the link for good, and a read that is under way with it. For any thread. */
  void close();

  static Link to(Endpoint endpoint) {
    return endpoint instanceof Endpoint.Serial serial
        ? new RtuLink(new SerialWire(serial), Backoff.STEADY_CLOCK)
        : new TcpLink((Endpoint.Tcp) endpoint);
  }
}
