package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnCertificateTest {

  private static final String REFUSED = "Invalid SNI";
  private static final String ADMITTED = "HTTP/1.1 404";

  @Test
  void namesTheAddressesThatTheServerIsAskedBy(@TempDir Path folder) throws Exception {
    InetAddress any = InetAddress.getByName("0.0.0.0");
    InetAddress workshop = InetAddress.getByName("192.0.2.1");
    InetAddress site = InetAddress.getByName("192.0.2.2");
    Path store = folder.resolve("own.p12");
    OwnCertificate certificate = new OwnCertificate(store);

    certificate.cover(any, List.of(workshop));
    String first = Tls.fingerprint(store);
    assertThat(answer(store, "192.0.2.1")).startsWith(ADMITTED);
    assertThat(answer(store, "192.0.2.2")).contains(REFUSED);

    certificate.cover(any, List.of());
    certificate.cover(any, List.of(site, workshop));
    certificate.cover(workshop, List.of(site, workshop));
    assertThat(Tls.fingerprint(store)).isEqualTo(first);

    certificate.cover(site, List.of(site));
    for (String host : List.of("192.0.2.1", "192.0.2.2", "localhost")) {
      assertThat(answer(store, host)).as(host).startsWith(ADMITTED);
    }
  }

  /** Of a Jetty without content, on loopback: the host stands in the request's header only. */
  private static String answer(Path store, String host) throws Exception {
    SslContextFactory.Server tls = new SslContextFactory.Server();
    tls.setKeyStorePath(store.toString());
    tls.setKeyStorePassword(Tls.PASSWORD);
    Server jetty = new Server();
    ServerConnector connector = new ServerConnector(jetty, tls);
    connector.setHost("127.0.0.1");
    jetty.addConnector(connector);
    jetty.start();
    try (Socket socket =
        tls.getSslContext()
            .getSocketFactory()
            .createSocket("127.0.0.1", connector.getLocalPort())) {
      String request = "GET / HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } finally {
      jetty.stop();
    }
  }
}
