package io.windhover.bridge.web;

import static jakarta.servlet.http.HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Keeps a page from elsewhere from acting through the browser of someone who can reach us. */
final class CrossSite {

  private CrossSite() {}

  static void check(HttpServletRequest request) throws Refusal {
    boolean reads = Set.of("GET", "HEAD").contains(request.getMethod());
    // Not into a frame, where a page could start export after export unseen.
    boolean followsLink = reads && "document".equals(request.getHeader("Sec-Fetch-Dest"));
    if (isForeign(request) && !followsLink) {
      throw Refusal.forbidden("Requests from the pages of other sites are refused.");
    }
    // No browser sends this type to another site without asking first, whatever else it tells us.
    String type = Objects.toString(request.getContentType(), "").toLowerCase(Locale.ROOT);
    if (request.getMethod().equals("POST") && !type.matches("application/json\\s*(;.*)?")) {
      throw new Refusal(SC_UNSUPPORTED_MEDIA_TYPE, "Send Content-Type: application/json.");
    }
  }

  /** The browser's own verdict comes first, since a proxy may have changed the host's name. */
  private static boolean isForeign(HttpServletRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader("Origin");
    return origin != null
        && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
  }
}
