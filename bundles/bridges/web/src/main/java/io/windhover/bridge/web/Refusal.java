package io.windhover.bridge.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An error as one line of plain text. Jetty's own page would echo the request in HTML. */
final class Refusal extends Exception {

  private final int status;
  private final Map<String, String> headers;

  Refusal(int status, String message) {
    this(status, message, Map.of());
  }

  Refusal(int status, String message, Map<String, String> headers) {
    super(message);
    this.status = status;
    this.headers = headers;
  }

  static Refusal notFound(String message) {
    return new Refusal(HttpServletResponse.SC_NOT_FOUND, message);
  }

  static Refusal malformed(String message) {
    return new Refusal(HttpServletResponse.SC_BAD_REQUEST, message);
  }

  static Refusal forbidden(String message) {
    return new Refusal(HttpServletResponse.SC_FORBIDDEN, message);
  }

  /** The service, unless it is away. */
  static <T> T require(@Nullable T service) throws Refusal {
    if (service == null) {
      throw new Refusal(
          HttpServletResponse.SC_SERVICE_UNAVAILABLE,
          "The engine is not running; Appliance.Reason says why.",
          Map.of("Retry-After", "5"));
    }
    return service;
  }

  void send(HttpServletResponse response) throws IOException {
    response.setStatus(status);
    headers.forEach(response::setHeader);
    response.setContentType("text/plain;charset=utf-8");
    response.getWriter().write(getMessage() + "\n");
  }
}
