package io.windhover.driver.modbus;

import io.windhover.api.settings.Settings;

/** What a connection leads to. Devices with equal endpoints share one connection. */
sealed interface Endpoint {

  /** For people; endpoints with the same name are the same socket or port. */
  String name();

  /** A device or gateway on the network. */
  record Tcp(String host, int port) implements Endpoint {
    @Override
    public String name() {
      return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
  }

  /** A serial line with eight data bits. */
  record Serial(String name, int baud, Parity parity, int stopBits) implements Endpoint {}

  /** Of a serial line. */
  enum Parity {
    NONE,
    EVEN,
    ODD
  }

  static Endpoint read(Settings device) {
    Settings host = device.get("host");
    Settings serial = device.get("serial");
    if (host.isPresent() == serial.isPresent()) {
      throw device.error("needs either host (for Modbus TCP) or serial (for Modbus RTU)");
    }
    if (host.isPresent()) {
      if (!host.text().matches("[\\w.-]+|(\\p{XDigit}*:){2}[\\p{XDigit}:.]*(%\\w+)?")) {
        throw host.error("must be an IP address or a host name, with the port under its own key");
      }
      return new Tcp(host.text(), device.get("port").or(502).integer(1, 65_535));
    }
    if (!serial.text().matches("/\\P{Cc}+")) {
      throw serial.error("must be the whole path of a port, such as /dev/ttyUSB0");
    }
    return new Serial(
        serial.text(),
        device.get("baud").or(19_200).integer(300, 1_000_000),
        device.get("parity").or("even").choice(Parity.class),
        device.get("stopBits").or(1).integer(1, 2));
  }
}
