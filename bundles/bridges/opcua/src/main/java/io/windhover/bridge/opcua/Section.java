package io.windhover.bridge.opcua;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.Anonymous;
import io.windhover.serving.ListenAddress;
import io.windhover.serving.Protocol;
import java.net.InetAddress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What {@code turbine.yaml} says of the server.
 *
 * @param names further host names and addresses by which clients reach it
 * @param anonymous whether it can be read without login or encryption
 */
record Section(ListenAddress address, List<String> names, boolean anonymous) {

  static final Protocol OPC_UA = new Protocol("OPC UA", "opcua", "opc.tcp", 4840);

  private static final int MAX_NAMES = 16;
  private static final Pattern HOST_NAME = Pattern.compile("(?=.*[a-z])[a-z0-9][a-z0-9.-]{0,252}");

  static Section of(Turbine turbine) {
    ListenAddress address = OPC_UA.address(turbine);
    Settings names = turbine.settings().get(OPC_UA.section()).get("names");
    if (names.list().size() > MAX_NAMES) {
      throw names.error("takes " + MAX_NAMES + " names at most");
    }
    return new Section(
        address,
        names.list().stream().map(Section::name).distinct().sorted().toList(),
        Anonymous.mayRead(turbine, address));
  }

  static boolean isHostName(String name) {
    return HOST_NAME.matcher(name).matches();
  }

  /** The names and addresses that were asked for, and that the certificate must therefore hold. */
  Set<String> configuredHosts() {
    Set<String> hosts = new LinkedHashSet<>();
    if (!address.host().isAnyLocalAddress()) {
      hosts.add(address.host().getHostAddress());
    }
    hosts.addAll(names);
    return hosts;
  }

  String describe() {
    return address.url(OPC_UA.scheme())
        + (names.isEmpty() ? "" : ", also as " + String.join(", ", names))
        + (anonymous ? " (reading needs no login)" : " (encrypted, with login)");
  }

  private static String name(Settings entry) {
    String name = entry.text().toLowerCase(Locale.ROOT);
    if (isHostName(name)) {
      return name;
    }
    return ListenAddress.parse(name)
        .map(InetAddress::getHostAddress)
        .orElseThrow(() -> entry.error("must be a host name or an IP address, without port"));
  }
}
