package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A recording that did much damage at a spot. */
record Event(Instant time, double damage) {

  private static final int KEPT = 5;

  static Event from(Data data) {
    return new Event(Instant.ofEpochSecond(data.count("time")), data.number("damage"));
  }

  Data toData() {
    return Data.EMPTY.with("time", time.getEpochSecond()).with("damage", damage);
  }

  /** The worst of this and those, the worst first. */
  List<Event> among(List<Event> others) {
    return Stream.concat(others.stream(), Stream.of(this))
        .filter(each -> each.damage > 0)
        .sorted(Comparator.comparingDouble(each -> -each.damage))
        .limit(KEPT)
        .toList();
  }

  String describe() {
    return String.format(Locale.ROOT, "%s: %.2e", time.truncatedTo(ChronoUnit.SECONDS), damage);
  }
}
