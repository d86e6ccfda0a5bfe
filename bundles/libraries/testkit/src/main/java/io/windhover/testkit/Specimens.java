package io.windhover.testkit;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Readings that show how a bridge publishes each type, status and quality. */
public final class Specimens {

  private Specimens() {}

  /** Each is named for what it shows, such as {@code Quality.STALE}. */
  public static List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    add(readings, Tag.number("Number", "Hz", ""), 1.5);
    add(readings, Tag.count("Count", ""), 2L);
    add(readings, Tag.flag("Flag", ""), true);
    add(readings, Tag.text("Text", ""), "words");
    add(readings, Tag.choice("Choice", List.of("FIRST", "SECOND"), ""), "SECOND");
    readings.add(Reading.of(Tag.health("Health.Status", ""), Status.OK, Instant.EPOCH));
    for (Status status : Status.values()) {
      readings.add(Reading.of(Tag.status(status + ".Status", ""), status, Instant.EPOCH));
    }
    for (Quality quality : Quality.values()) {
      readings.add(
          new Reading(Tag.number("Quality." + quality, "", ""), 1.5, Instant.EPOCH, quality));
    }
    return readings;
  }

  private static void add(List<Reading> readings, Tag tag, Object value) {
    readings.add(Reading.of(tag, value, Instant.EPOCH));
    readings.add(
        Reading.waiting(Tag.of("Waiting." + tag, tag.type(), tag.unit(), tag.choices(), "")));
  }
}
