package io.windhover.bridge.web;

import static jakarta.servlet.http.HttpServletResponse.SC_CONFLICT;
import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.internal.access.Audit;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarms;
import io.windhover.bridge.web.page.Forms;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Alarms, open and past, with their recordings and their acknowledgement. */
final class AlarmRoutes {

  private static final String ONE = "/api/alarms/(\\d{1,18})";
  private static final int LONGEST_COMMENT = 1000;
  private static final long LAST_ID = 999_999_999_999_999_999L;

  private final Appliance appliance;
  private final Services services;
  private final Audit audit;

  /**
   * One at a time: a recording can be large, and is in memory for as long as its download lasts.
   */
  private final Semaphore download = new Semaphore(1);

  AlarmRoutes(Appliance appliance, Services services, Audit audit) {
    this.appliance = appliance;
    this.services = services;
    this.audit = audit;
  }

  List<Route> routes() {
    return List.of(
        Route.read(
            "/api/alarms", exchange -> exchange.send(Forms.list(alarms().open(), Forms::alarm))),
        Route.read("/api/alarms/past", this::past),
        Route.read(ONE + "/recording", this::recording),
        Route.operate(ONE + "/acknowledge", this::acknowledge));
  }

  private Alarms alarms() throws Refusal {
    return Refusal.require(services.alarms);
  }

  private void past(Exchange exchange) throws IOException, Refusal {
    long before = exchange.count("before", LAST_ID, LAST_ID);
    int limit = (int) exchange.count("limit", 100, Alarms.MAX_PAGE);
    exchange.send(Forms.list(alarms().past(before, limit), Forms::alarm));
  }

  private void acknowledge(Exchange exchange) throws IOException, Refusal {
    long id = Long.parseLong(exchange.subject());
    Body body = exchange.body();
    String comment = body.text("comment", LONGEST_COMMENT);
    String seen = body.text("severity", LONGEST_COMMENT);
    if (!seen.matches("|WARNING|ALARM")) {
      throw Refusal.malformed("severity must be WARNING or ALARM.");
    }
    Alarms alarms = alarms();
    Alarm alarm =
        alarms.open().stream()
            .filter(each -> each.id() == id)
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("No such alarm is open."));
    String user = exchange.visitor().user();
    String action = "Acknowledge alarm " + id + " on " + alarm.tag() + " (" + comment + ")";
    boolean risen = !seen.isEmpty() && !seen.equals(alarm.severity().name());
    if (risen || !alarms.acknowledge(id, user, comment)) {
      String cause = risen ? "it is now " + alarm.severity() : "it is acknowledged already";
      audit.record(user, action + ": " + cause, Audit.Outcome.REFUSED);
      throw new Refusal(SC_CONFLICT, "Not acknowledged, since " + cause + ".");
    }
    audit.record(user, action, Audit.Outcome.DONE);
    exchange.sendNothing();
  }

  private void recording(Exchange exchange) throws IOException, Refusal {
    awaitTurn();
    try {
      Recording recording =
          alarms()
              .recording(Long.parseLong(exchange.subject()))
              .orElseThrow(() -> Refusal.notFound("No recording is kept for that alarm."));
      RecordingCsv csv =
          new RecordingCsv(recording, appliance.turbine().measurement(recording.measurement()));
      boolean onlyAsks = exchange.request().getMethod().equals("HEAD");
      exchange.sendCsv(csv.stem("alarm-" + exchange.subject()), onlyAsks ? out -> {} : csv::write);
    } finally {
      download.release();
    }
  }

  /** Waits a moment, since a client may ask again before its last download has been wound up. */
  private void awaitTurn() throws Refusal {
    try {
      if (download.tryAcquire(2, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new Refusal(
        SC_SERVICE_UNAVAILABLE, "Another recording is being sent.", Map.of("Retry-After", "5"));
  }
}
