package io.windhover.bridge.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** An error as one line of plain text. Jetty's own page would echo the request in HTML. */
final class Refusal {

  private Refusal() {}

  static void send(HttpServletResponse response, int status, String message) throws IOException {
    response.setStatus(status);
    response.setContentType("text/plain;charset=utf-8");
    response.getWriter().write(message + "\n");
  }
}
