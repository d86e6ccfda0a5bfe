package io.windhover.bridge.web;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import java.security.SecureRandom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Numbers what it is shown, so that a client on a slow link fetches only what it lacks. It keeps
 * nothing for any client, and holds no thread. Not safe for threads.
 */
final class Changes {

  /**
   * What a client lacks.
   *
   * @param complete whether these are all tags, and any other that it knows is gone
   * @param alarms all that are open, if any has changed
   */
  record News(
      String cursor, boolean complete, List<Reading> readings, Optional<List<Alarm>> alarms) {}

  private record Noted<T>(T value, long revision) {}

  /** Tells this server's cursors from those of one before it. */
  private final String era = Long.toHexString(new SecureRandom().nextLong()) + "-";

  private Map<String, Noted<Reading>> tags = Map.of();
  private Noted<List<Alarm>> alarms = new Noted<>(List.of(), 0);
  private long revision;
  private long lastRemoval;

  void noteTags(List<Reading> readings) {
    revision++;
    Map<String, Noted<Reading>> next = new LinkedHashMap<>();
    for (Reading reading : readings) {
      Noted<Reading> known = tags.get(reading.tag().name());
      boolean same = known != null && known.value().equals(reading);
      next.put(reading.tag().name(), same ? known : new Noted<>(reading, revision));
    }
    if (!next.keySet().containsAll(tags.keySet())) {
      lastRemoval = revision;
    }
    tags = next;
  }

  void noteAlarms(List<Alarm> open) {
    if (!open.equals(alarms.value())) {
      alarms = new Noted<>(open, ++revision);
    }
  }

  News since(String cursor) {
    long given =
        cursor.matches(era + "\\d{1,18}") ? Long.parseLong(cursor.substring(era.length())) : -1;
    long seen = given < lastRemoval || given > revision ? -1 : given;
    return new News(
        era + revision,
        seen < 0,
        tags.values().stream().filter(each -> each.revision() > seen).map(Noted::value).toList(),
        Optional.of(alarms).filter(each -> each.revision() > seen).map(Noted::value));
  }
}
