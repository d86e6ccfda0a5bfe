package io.windhover.bridge.web;

import com.google.gson.stream.JsonWriter;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarms;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** {@code GET /api/alarms} lists the open alarms, and {@code <id>/recording} gives the evidence. */
@Component(service = Servlet.class, property = ReadingServlet.PATTERN + AlarmsServlet.PATH + "/*")
public final class AlarmsServlet extends ReadingServlet {

  static final String PATH = "/api/alarms";

  private static final Pattern RECORDING = Pattern.compile("/(\\d{1,18})/recording");

  private final Appliance appliance;

  /**
   * One at a time: a recording can be large, and is in memory for as long as its download lasts.
   */
  private final Semaphore download = new Semaphore(1);

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Alarms alarms;

  @Activate
  public AlarmsServlet(@Reference Guard guard, @Reference Appliance appliance) {
    super(guard);
    this.appliance = appliance;
  }

  @Override
  void answer(String path, HttpServletResponse response) throws IOException, Refusal {
    Matcher recording = RECORDING.matcher(path);
    if (path.length() <= 1) {
      list(Refusal.require(alarms).open(), response);
    } else if (!recording.matches()) {
      throw Refusal.notFound("Not found. Try " + PATH + " or " + PATH + "/<id>/recording");
    } else if (awaitTurn()) {
      try {
        send(Long.parseLong(recording.group(1)), response);
      } finally {
        download.release();
      }
    } else {
      throw new Refusal(
          HttpServletResponse.SC_SERVICE_UNAVAILABLE,
          "Another recording is being sent.",
          Map.of("Retry-After", "5"));
    }
  }

  /** Waits a moment, since a client may ask again before its last download has been wound up. */
  private boolean awaitTurn() {
    try {
      return download.tryAcquire(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void send(long id, HttpServletResponse response) throws IOException, Refusal {
    Recording recording =
        Refusal.require(alarms)
            .recording(id)
            .orElseThrow(() -> Refusal.notFound("No recording is kept for that alarm."));
    RecordingCsv csv =
        new RecordingCsv(recording, appliance.turbine().measurement(recording.measurement()));
    response.setContentType("text/csv;charset=utf-8");
    response.setHeader(
        "Content-Disposition", "attachment; filename=\"" + csv.fileName("alarm-" + id) + "\"");
    // Not the response's writer, which would hide that the client has gone.
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8))) {
      csv.write(out);
    }
  }

  private static void list(List<Alarm> open, HttpServletResponse response) throws IOException {
    try (JsonWriter json = json(response)) {
      json.beginArray();
      for (Alarm alarm : open) {
        json.beginObject().name("id").value(alarm.id()).name("tag").value(alarm.tag());
        json.name("severity").value(alarm.severity().name()).name("reason").value(alarm.reason());
        json.name("raised").value(alarm.raised().toString());
        json.name("cleared").value(Objects.toString(alarm.cleared(), null));
        Alarm.Acknowledgement noted = alarm.acknowledgement();
        json.name("acknowledgement");
        if (noted == null) {
          json.nullValue();
        } else {
          json.beginObject()
              .name("user")
              .value(noted.user())
              .name("time")
              .value(noted.time().toString());
          json.name("comment").value(noted.comment()).endObject();
        }
        json.endObject();
      }
      json.endArray();
    }
  }
}
