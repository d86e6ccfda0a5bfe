package io.windhover.bridge.modbus;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.ListenAddress;
import io.windhover.serving.Protocol;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The section {@code modbus} of {@code turbine.yaml}.
 *
 * @param allowed empty if every client is
 */
record ModbusSettings(ListenAddress address, int unitId, FloatOrder order, List<Subnet> allowed) {

  static final Protocol MODBUS = new Protocol("Modbus TCP", "modbus", "modbus", 5020);

  static ModbusSettings of(Turbine turbine) {
    Settings section = turbine.settings().get(MODBUS.section());
    Settings allow = section.get("allow");
    if (allow.isPresent() && allow.list().isEmpty()) {
      throw allow.error("names no client; list some, or leave it out to allow all");
    }
    return new ModbusSettings(
        MODBUS.address(turbine),
        section.get("unitId").or(1).integer(1, 247),
        section.get("byteOrder").or("ABCD").choice(FloatOrder.class),
        allow.list().stream().map(Subnet::read).toList());
  }

  /** Names every setting, since the server is opened anew only when this text changes. */
  String describe() {
    return address.url(MODBUS.scheme())
        + (address.isLoopback() ? "" : " (open to the network: no login, no encryption)")
        + (", unit " + unitId + ", byte order " + order)
        + (allowed.isEmpty()
            ? ""
            : allowed.stream()
                .map(Subnet::toString)
                .collect(Collectors.joining(", ", ", only for ", "")));
  }

  boolean allows(InetAddress client) {
    return allowed.isEmpty() || allowed.stream().anyMatch(subnet -> subnet.contains(client));
  }
}
