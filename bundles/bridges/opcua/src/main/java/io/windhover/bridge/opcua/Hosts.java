package io.windhover.bridge.opcua;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** The names and addresses of this computer, found without asking any other. */
final class Hosts {

  private static final Path OWN_NAME = Path.of("/proc/sys/kernel/hostname");

  private Hosts() {}

  /** What the endpoints name. Clients connect to that, so it cannot be 0.0.0.0. */
  static Set<String> advertised(Section section) throws IOException {
    Set<String> hosts = section.configuredHosts();
    if (section.address().host().isAnyLocalAddress()) {
      hosts.addAll(own());
    } else if (section.address().isLoopback()) {
      hosts.add("localhost");
    }
    return hosts;
  }

  /** Those that work from elsewhere come first. */
  static Set<String> own() throws IOException {
    Set<String> hosts = new LinkedHashSet<>();
    NetworkInterface.networkInterfaces()
        .flatMap(NetworkInterface::inetAddresses)
        .filter(Inet4Address.class::isInstance)
        .sorted(Comparator.comparing(InetAddress::isLoopbackAddress))
        .forEach(address -> hosts.add(address.getHostAddress()));
    if (Files.isReadable(OWN_NAME)) {
      Files.readAllLines(OWN_NAME, StandardCharsets.ISO_8859_1).stream()
          .map(name -> name.toLowerCase(Locale.ROOT))
          .filter(Section::isHostName)
          .forEach(hosts::add);
    }
    hosts.add("localhost");
    return hosts;
  }
}
