package io.windhover.bridge.web;

import static jakarta.servlet.http.HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
import static jakarta.servlet.http.HttpServletResponse.SC_METHOD_NOT_ALLOWED;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.internal.access.Audit;
import io.windhover.api.internal.access.Role;
import io.windhover.api.internal.access.Users;
import io.windhover.api.tag.Tags;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes every request, and hands it to its route once the guards have passed it. They are no
 * filters, which would leave the routes open whenever they were away.
 */
@Component(service = Servlet.class, property = "osgi.http.whiteboard.servlet.pattern=/*")
public final class Router extends HttpServlet {

  private static final Logger LOG = LoggerFactory.getLogger(Router.class);

  private static final Map<String, String> HEADERS =
      Map.of(
          "Cache-Control", "no-store",
          "Content-Security-Policy",
              "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
                  + " connect-src 'self'; base-uri 'none'; form-action 'none';"
                  + " frame-ancestors 'none'; require-trusted-types-for 'script'",
          "Cross-Origin-Resource-Policy", "same-origin",
          "Referrer-Policy", "same-origin",
          "X-Content-Type-Options", "nosniff");

  private final Guard guard;
  private final Audit audit;
  private final List<Route> routes;

  @Activate
  public Router(
      @Reference Appliance appliance,
      @Reference Tags tags,
      @Reference Users users,
      @Reference Audit audit,
      @Reference Services services) {
    this.audit = audit;
    guard = new Guard(appliance, users, services);
    PageRoutes page = new PageRoutes(appliance, guard);
    routes =
        Stream.of(
                page.routes(),
                new SessionRoutes(guard, page::edition).routes(),
                new TagRoutes(tags, services, page::edition).routes(),
                new HistoryRoutes(tags, services).routes(),
                new PlotRoutes(services).routes(),
                new AlarmRoutes(appliance, services, audit).routes(),
                new SystemRoutes(appliance, services, audit).routes(),
                new DemoRoutes(guard, services).routes(),
                new Metrics(appliance, tags, services).routes())
            .flatMap(List::stream)
            .toList();
  }

  List<Route> routes() {
    return routes;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    HEADERS.forEach(response::setHeader);
    try {
      guard.checkHost(request);
      dispatch(request, response);
    } catch (Refusal refusal) {
      refusal.send(response);
    } catch (IOException | RuntimeException e) {
      if (response.isCommitted()) {
        throw e;
      }
      LOG.warn("{} failed: {}", request.getRequestURI(), e.toString());
      response.reset();
      HEADERS.forEach(response::setHeader);
      new Refusal(SC_INTERNAL_SERVER_ERROR, "That failed; the appliance's log says why.")
          .send(response);
    }
  }

  private void dispatch(HttpServletRequest request, HttpServletResponse response)
      throws IOException, Refusal {
    String path = Objects.toString(request.getPathInfo(), "/");
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    List<String> others = new ArrayList<>();
    for (Route route : routes) {
      Matcher match = route.path().matcher(path);
      if (!match.matches()) {
        continue;
      }
      if (route.method().equals(method)) {
        CrossSite.check(request);
        String subject = match.groupCount() == 0 ? "" : match.group(1);
        route.handler().answer(new Exchange(request, response, subject, admit(request, route)));
        return;
      }
      others.add(route.method().equals("GET") ? "GET, HEAD" : route.method());
    }
    String allowed = String.join(", ", others);
    throw others.isEmpty()
        ? Refusal.notFound("Not found. The page is at /, and the tags are at /api/tags.")
        : new Refusal(SC_METHOD_NOT_ALLOWED, "Use " + allowed + ".", Map.of("Allow", allowed));
  }

  private Visitor admit(HttpServletRequest request, Route route) throws Refusal {
    if (route.need() == Route.Need.NOTHING) {
      return Visitor.ANONYMOUS;
    }
    boolean operates = route.need() == Route.Need.OPERATOR;
    Visitor visitor =
        guard
            .identify(request)
            .filter(each -> !operates || !each.equals(Visitor.ANONYMOUS))
            .orElseThrow(
                () ->
                    Guard.unauthorized(
                        request,
                        "Log in as a user. To make one: windhover user add NAME --data DIR"));
    if (operates && visitor.role() != Role.OPERATOR) {
      String action = "POST " + request.getPathInfo() + ": not an operator";
      audit.record(visitor.user(), action, Audit.Outcome.REFUSED);
      throw Refusal.forbidden("That needs an operator, and you are a reader.");
    }
    return visitor;
  }
}
