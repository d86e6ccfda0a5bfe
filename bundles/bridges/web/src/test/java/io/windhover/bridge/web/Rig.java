package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.windhover.api.internal.access.Audit;
import io.windhover.api.internal.access.Login;
import io.windhover.api.internal.access.LoginException;
import io.windhover.api.internal.access.Role;
import io.windhover.api.internal.access.Users;
import io.windhover.testkit.FakeAlarms;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeTags;
import io.windhover.testkit.Turbines;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;

/** The router on a plain Jetty. The distribution's tests try it on the whiteboard. */
final class Rig implements AutoCloseable {

  static final Instant TIME = Instant.parse("2026-01-01T00:10:00Z");
  static final String CLOSED = "measurements: {tower: {kind: structure}}\n";
  static final String OPEN = CLOSED + "access: {anonymous: true}\n";
  static final String JSON = "Content-Type: application/json";

  /** An answer as it came over the wire. */
  record Reply(int status, String head, byte[] bytes) {

    String text() {
      return new String(bytes, UTF_8);
    }

    JsonObject json() {
      return JsonParser.parseString(text()).getAsJsonObject();
    }
  }

  final FakeTags tags = new FakeTags();
  final FakeAlarms alarms = new FakeAlarms();
  final Services services = new Services();
  final List<String> audit = new CopyOnWriteArrayList<>();
  final FakeAppliance appliance;
  final Router router;

  /** The parameters of a query that the routes have asked for. */
  final List<String> parameters = new CopyOnWriteArrayList<>();

  private final Server jetty =
      new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

  /** With the operator ann and the reader bob, whose password is "secret". */
  Rig(String yaml) throws Exception {
    this(yaml, Rig::logIn);
  }

  Rig(String yaml, Users users) throws Exception {
    appliance = new FakeAppliance(Turbines.of(yaml), Path.of("unused"));
    services.alarms = alarms;
    Audit log = (user, action, outcome) -> audit.add(user + " " + outcome + " " + action);
    ServletContextHandler context = new ServletContextHandler();
    router = new Router(appliance, tags, users, log, services);
    context.addServlet(router, "/*");
    Filter noting = (request, response, next) -> next.doFilter(new Noted(request), response);
    context.addFilter(noting, "/*", EnumSet.of(DispatcherType.REQUEST));
    jetty.setHandler(context);
    jetty.start();
  }

  static String basic(String credentials) {
    return "Authorization: Basic "
        + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
  }

  Reply get(String path, String... headers) throws IOException {
    return ask("GET " + path, "", headers);
  }

  Reply post(String path, String body, String... headers) throws IOException {
    return ask(
        "POST " + path,
        body,
        Stream.concat(Stream.of(JSON), Stream.of(headers)).toArray(String[]::new));
  }

  /** Over a bare socket, since a client library would not send every header as it is given. */
  Reply ask(String request, String body, String... headers) throws IOException {
    byte[] content = body.getBytes(UTF_8);
    List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.0"));
    lines.addAll(List.of(headers));
    if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
      lines.add("Host: localhost:8080");
    }
    lines.add("Content-Length: " + content.length + "\r\n\r\n" + body);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), jetty.getURI().getPort())) {
      socket.getOutputStream().write(String.join("\r\n", lines).getBytes(UTF_8));
      byte[] all = socket.getInputStream().readAllBytes();
      String head = new String(all, StandardCharsets.ISO_8859_1).split("\r\n\r\n", 2)[0] + "\r\n";
      return new Reply(
          Integer.parseInt(head.split(" ", 3)[1]),
          head,
          Arrays.copyOfRange(all, head.length() + 2, all.length));
    }
  }

  @Override
  public void close() {
    LifeCycle.stop(jetty);
  }

  private static Login logIn(String user, String password, InetAddress client, String service)
      throws LoginException {
    if (!password.equals("secret")) {
      throw new LoginException("Wrong name or password.", Duration.ZERO);
    }
    return new Known(user, user.equals("ann") ? Role.OPERATOR : Role.READER, true);
  }

  private final class Noted extends HttpServletRequestWrapper {

    Noted(ServletRequest request) {
      super((HttpServletRequest) request);
    }

    @Override
    public String getParameter(String name) {
      parameters.add(name);
      return super.getParameter(name);
    }
  }

  /** A login that needs no password. */
  record Known(String user, Role role, boolean isValid) implements Login {}
}
