package io.windhover.bridge.web;

import com.google.gson.stream.JsonWriter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A route for readers: it takes {@code GET} and {@code HEAD}, from those whom the guard admits. */
abstract class ReadingServlet extends HttpServlet {

  static final String PATTERN = "osgi.http.whiteboard.servlet.pattern=";

  private static final Logger LOG = LoggerFactory.getLogger(ReadingServlet.class);

  private final Guard guard;

  ReadingServlet(Guard guard) {
    this.guard = guard;
  }

  /** Answers for the decoded path below the route, which is empty or begins with a slash. */
  abstract void answer(String path, HttpServletResponse response) throws IOException, Refusal;

  @Override
  protected final void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    try {
      guard.admit(request);
      if (!request.getMethod().equals("GET") && !request.getMethod().equals("HEAD")) {
        throw new Refusal(
            HttpServletResponse.SC_METHOD_NOT_ALLOWED,
            "HTTP is read-only.",
            Map.of("Allow", "GET, HEAD"));
      }
      answer(Objects.toString(request.getPathInfo(), ""), response);
    } catch (Refusal refusal) {
      refusal.send(response);
    } catch (IOException e) {
      if (response.isCommitted()) {
        throw e;
      }
      LOG.warn("{} failed: {}", request.getRequestURI(), e.toString());
      new Refusal(
              HttpServletResponse.SC_INTERNAL_SERVER_ERROR, "That could not be read; see the log.")
          .send(response);
    }
  }

  static JsonWriter json(HttpServletResponse response) throws IOException {
    response.setContentType("application/json");
    response.setCharacterEncoding("UTF-8");
    return new JsonWriter(response.getWriter());
  }
}
