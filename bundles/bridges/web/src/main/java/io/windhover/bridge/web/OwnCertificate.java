package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.windhover.serving.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateParsingException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The self-signed certificate, in its key store. Jetty refuses every request for a host that the
 * certificate does not name, so it must name those by which the server is reached.
 */
record OwnCertificate(Path store) {

  private static final Path HOST_NAME = Path.of("/proc/sys/kernel/hostname");

  /** The names that keytool takes. */
  private static final Pattern DNS =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9-]*(\\.[a-zA-Z][a-zA-Z0-9-]*)*(?<!-)");

  /** The kind of an alternative name that is an address, in X.509. */
  private static final Integer IP_ADDRESS = 7;

  /** The IPv4 addresses by which other computers may reach this one. */
  static List<InetAddress> addresses() throws IOException {
    return NetworkInterface.networkInterfaces()
        .flatMap(NetworkInterface::inetAddresses)
        .filter(each -> each instanceof Inet4Address && !each.isLoopbackAddress())
        .toList();
  }

  /**
   * Issues it if there is none, or if it names no address at which the server listens. One that is
   * of any use stays, since clients have come to trust it.
   *
   * @param addresses of this computer
   */
  void cover(InetAddress host, List<InetAddress> addresses)
      throws IOException, InterruptedException {
    List<String> listening = entries(host.isAnyLocalAddress() ? addresses : List.of(host));
    Set<String> names = new TreeSet<>(List.of("dns:localhost", "ip:127.0.0.1"));
    if (Files.exists(store)) {
      names.addAll(held());
      if (listening.isEmpty() || !Collections.disjoint(names, listening)) {
        return;
      }
    }
    names.addAll(listening);
    names.addAll(entries(addresses));
    if (Files.isReadable(HOST_NAME)) {
      Files.readAllLines(HOST_NAME, ISO_8859_1).stream()
          .filter(DNS.asMatchPredicate())
          .forEach(name -> names.add("dns:" + name));
    }
    PrivateFiles.replace(store, issue(names));
  }

  private static List<String> entries(List<InetAddress> addresses) {
    return addresses.stream().map(each -> "ip:" + each.getHostAddress()).toList();
  }

  private List<String> held() throws IOException {
    try {
      return Stream.ofNullable(Tls.certificate(store).getSubjectAlternativeNames())
          .flatMap(Collection::stream)
          .map(name -> (IP_ADDRESS.equals(name.get(0)) ? "ip:" : "dns:") + name.get(1))
          .toList();
    } catch (CertificateParsingException e) {
      throw new IOException(store + " is damaged; delete it to get a new one", e);
    }
  }

  /**
   * Java has no public class that signs a certificate, but every runtime has this tool. The dates
   * are fixed, since the clock may be wrong at the first start, and nobody is there to renew it.
   */
  private byte[] issue(Set<String> names) throws IOException, InterruptedException {
    Path draft = store.resolveSibling("draft.p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-J-XX:-UsePerfData", "-genkeypair", "-keyalg", "EC"));
    command.addAll(List.of("-groupname", "secp256r1", "-dname", "CN=Windhover"));
    command.addAll(List.of("-startdate", "2020/01/01", "-validity", "21915"));
    command.addAll(List.of("-ext", "san=" + String.join(",", names), "-ext", "eku=serverAuth"));
    command.addAll(List.of("-alias", Tls.ALIAS, "-storetype", Tls.STORE_TYPE));
    command.addAll(List.of("-storepass", Tls.PASSWORD, "-keystore", draft.toString()));
    Files.deleteIfExists(draft);
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (InputStream said = keytool.getInputStream()) {
      keytool.getOutputStream().close();
      String output = new String(said.readAllBytes(), UTF_8).strip();
      if (keytool.waitFor() != 0) {
        throw new IOException("keytool made no certificate: " + output);
      }
      return Files.readAllBytes(draft);
    } finally {
      keytool.destroy();
      Files.deleteIfExists(draft);
    }
  }
}
