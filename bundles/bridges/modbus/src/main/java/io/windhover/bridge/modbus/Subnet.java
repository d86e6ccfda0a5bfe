package io.windhover.bridge.modbus;

import io.windhover.api.settings.Settings;
import io.windhover.serving.ListenAddress;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses that share their first bits with one. */
record Subnet(InetAddress address, int prefixBits) {

  private static final Pattern FORM = Pattern.compile("([^/]+)(?:/([0-9]{1,3}))?");

  /** Reads {@code 192.168.1.5} or {@code 192.168.1.0/24}. */
  static Subnet read(Settings entry) {
    Matcher form = FORM.matcher(entry.text());
    Optional<InetAddress> address =
        form.matches() ? ListenAddress.parse(form.group(1)) : Optional.empty();
    if (address.isEmpty()) {
      throw entry.error("must be an IP address, or a network such as 192.168.1.0/24");
    }
    int all = bits(address.get());
    int prefix = form.group(2) == null ? all : Integer.parseInt(form.group(2));
    if (prefix > all) {
      throw entry.error("the number after / must be from 0 to " + all);
    }
    return new Subnet(address.get(), prefix);
  }

  boolean contains(InetAddress client) {
    BigInteger differing =
        new BigInteger(1, client.getAddress()).xor(new BigInteger(1, address.getAddress()));
    return bits(client) == bits(address) && differing.bitLength() <= bits(address) - prefixBits;
  }

  @Override
  public String toString() {
    return address.getHostAddress() + (prefixBits == bits(address) ? "" : "/" + prefixBits);
  }

  private static int bits(InetAddress address) {
    return address.getAddress().length * Byte.SIZE;
  }
}
