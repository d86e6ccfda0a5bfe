package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.tag.Tags;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tags and the open alarms in the text format of Prometheus. */
record Metrics(Appliance appliance, Tags tags, Services services) {

  /** The samples of one name, which the format wants together. */
  private static final class Gauge {

    private final String name;
    private final StringBuilder text = new StringBuilder();

    Gauge(String name, String help) {
      this.name = "windhover_" + name;
      text.append("# HELP " + this.name + " " + help + "\n# TYPE " + this.name + " gauge\n");
    }

    void add(Number value, String... labels) {
      text.append(name + "{" + String.join(",", labels) + "} " + value + "\n");
    }
  }

  List<Route> routes() {
    return List.of(
        Route.read(
            "/metrics",
            exchange -> exchange.send("text/plain;version=0.0.4", text().getBytes(UTF_8))));
  }

  private String text() {
    Gauge info = new Gauge("info", "Names the turbine.");
    info.add(1, label("turbine", appliance.turbine().name()));
    Gauge values = new Gauge("tag", "A number, count or flag, while its quality is good.");
    Gauge choices = new Gauge("choice", "1 for the choice that a tag holds, while it is good.");
    Gauge statuses = new Gauge("status", "1 for the status that a tag holds, 0 for the others.");
    Gauge times = new Gauge("status_time_seconds", "When the status was measured.");
    for (Reading reading : tags.readings()) {
      String tag = label("tag", reading.tag().name());
      String unit = label("unit", reading.tag().unit());
      Object good = reading.quality() == Quality.GOOD ? reading.value() : null;
      if (reading.value() instanceof Status held) {
        for (Status status : Status.values()) {
          statuses.add(status == held ? 1 : 0, tag, label("status", status.name()));
        }
        Optional.ofNullable(reading.time())
            .ifPresent(time -> times.add(time.getEpochSecond(), tag));
      } else if (good instanceof Number number) {
        values.add(number, tag, unit);
      } else if (good instanceof Boolean flag) {
        values.add(flag ? 1 : 0, tag, unit);
      } else if (good instanceof String choice && reading.tag().type() == Tag.Type.CHOICE) {
        choices.add(1, tag, label("choice", choice));
      }
    }
    return Stream.of(info, values, choices, statuses, times, alarms())
        .map(gauge -> gauge.text)
        .collect(Collectors.joining());
  }

  /** Without samples while the engine is away: not knowing is not the same as none. */
  private Gauge alarms() {
    Gauge gauge = new Gauge("open_alarms", "Alarms that last, or wait for an acknowledgement.");
    Alarms alarms = services.alarms;
    if (alarms != null) {
      List<Alarm> open = alarms.open();
      for (Status severity : List.of(Status.WARNING, Status.ALARM)) {
        open.stream()
            .filter(alarm -> alarm.severity() == severity)
            .collect(
                Collectors.partitioningBy(
                    alarm -> alarm.acknowledgement() != null, Collectors.counting()))
            .forEach(
                (noted, count) ->
                    gauge.add(
                        count,
                        label("severity", severity.name()),
                        label("acknowledged", noted.toString())));
      }
    }
    return gauge;
  }

  private static String label(String name, String value) {
    return name + "=\"" + value.replaceAll("[\\\\\"]", "\\\\$0").replace("\n", "\\n") + '"';
  }
}
