package io.windhover.bridge.web;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** Answers every path that no other servlet has. It tells nothing, and so needs no login. */
@Component(service = Servlet.class, property = ReadingServlet.PATTERN + "/")
public final class RootServlet extends HttpServlet {

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (request.getRequestURI().equals("/")) {
      response.sendRedirect(TagsServlet.PATH);
    } else {
      Refusal.notFound(
              "Not found. Try "
                  + String.join(", ", TagsServlet.PATH, AlarmsServlet.PATH, PlotsServlet.PATH))
          .send(response);
    }
  }
}
