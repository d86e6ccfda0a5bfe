package io.windhover.serving;

import io.windhover.api.settings.Settings;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a server listens. The host is never a name to look up: a cabinet may have no DNS. */
public record ListenAddress(InetAddress host, int port) {

  private static final String LOOPBACK = "127.0.0.1";
  private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
  private static final Pattern IPV6 = Pattern.compile("\\[[0-9a-fA-F]*:[0-9a-fA-F:.]+]");

  /** Reads the keys {@code host} and {@code port} of a section. The default is loopback. */
  public static ListenAddress read(Settings section, int defaultPort) {
    Settings host = section.get("host").or(LOOPBACK);
    int port = section.get("port").or(defaultPort).integer(1, 65_535);
    InetAddress address =
        parse(host.text())
            .orElseThrow(
                () ->
                    host.error(
                        "must be an IP address of this computer, such as 192.168.1.20,"
                            + " or 0.0.0.0 for all of them"));
    return new ListenAddress(address, port);
  }

  /** The address that an IP literal or {@code localhost} stands for. */
  public static Optional<InetAddress> parse(String host) {
    String literal = host.equalsIgnoreCase("localhost") ? LOOPBACK : host;
    if (literal.contains(":") && !literal.startsWith("[")) {
      literal = "[" + literal + "]";
    }
    if (!IPV4.matcher(literal).matches() && !IPV6.matcher(literal).matches()) {
      return Optional.empty();
    }
    try {
      return Optional.of(InetAddress.getByName(literal));
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
  }

  public boolean isLoopback() {
    return host.isLoopbackAddress();
  }

  /** The host as a URL spells it. */
  public String urlHost() {
    return host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
  }

  public String url(String scheme) {
    return scheme + "://" + urlHost() + ":" + port;
  }

  public InetSocketAddress socketAddress() {
    return new InetSocketAddress(host, port);
  }
}
