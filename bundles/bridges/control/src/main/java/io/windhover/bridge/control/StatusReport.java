package io.windhover.bridge.control;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reply to {@code status}, which {@code windhover status --json} prints as it is. */
public record StatusReport(
    String turbine,
    Map<String, Value> tags,
    List<Part> parts,
    List<OpenAlarm> alarms,
    List<Installed> bundles,
    List<Map<String, String>> upgrades) {

  private static final Gson JSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  /** A reading without its tag. */
  public record Value(JsonElement value, String unit, @Nullable String time, Quality quality) {
    public static Value of(Reading reading) {
      return new Value(
          JSON.toJsonTree(reading.value()),
          reading.tag().unit(),
          text(reading.time()),
          reading.quality());
    }
  }

  /** How a driver, a server or another part of the appliance fares. */
  public record Part(String name, Status status, String reason) {

    static Part of(Appliance.Health health) {
      return new Part(health.part(), health.status(), health.reason());
    }
  }

  /** Who took note of an alarm. */
  public record Acknowledgement(String user, String time, String comment) {

    static Acknowledgement of(Alarm.Acknowledgement noted) {
      return new Acknowledgement(noted.user(), noted.time().toString(), noted.comment());
    }
  }

  /** An alarm that lasts, or is not acknowledged. */
  public record OpenAlarm(
      long id,
      String tag,
      Status severity,
      String reason,
      String raised,
      @Nullable String cleared,
      @Nullable Acknowledgement acknowledgement) {
    static OpenAlarm of(Alarm alarm) {
      Alarm.Acknowledgement noted = alarm.acknowledgement();
      return new OpenAlarm(
          alarm.id(),
          alarm.tag(),
          alarm.severity(),
          alarm.reason(),
          alarm.raised().toString(),
          text(alarm.cleared()),
          noted == null ? null : Acknowledgement.of(noted));
    }
  }

  /** One of Windhover's bundles, or an add-on. */
  public record Installed(String name, String version, boolean active) {}

  String toJson() {
    return JSON.toJson(this);
  }

  static StatusReport fromJson(String json) {
    return JSON.fromJson(json, StatusReport.class);
  }

  private static @Nullable String text(@Nullable Instant time) {
    return time == null ? null : time.toString();
  }
}
