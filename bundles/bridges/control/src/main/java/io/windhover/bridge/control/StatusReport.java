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
    List<Appliance.Health> parts,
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

  /** An alarm that lasts, or is not acknowledged. */
  public record OpenAlarm(
      long id,
      String tag,
      Status severity,
      String reason,
      String raised,
      @Nullable String cleared,
      boolean acknowledged) {
    static OpenAlarm of(Alarm alarm) {
      return new OpenAlarm(
          alarm.id(),
          alarm.tag(),
          alarm.severity(),
          alarm.reason(),
          alarm.raised().toString(),
          text(alarm.cleared()),
          alarm.acknowledgement() != null);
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
