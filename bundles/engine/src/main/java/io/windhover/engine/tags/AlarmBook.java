package io.windhover.engine.tags;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Derives alarms from statuses: the one place that does. It holds the last alarm of each tag. Its
 * methods only propose changes, which take effect by {@link #apply} once they are stored. Not safe
 * for threads.
 */
public final class AlarmBook {

  private final Map<String, Alarm> last = new HashMap<>();

  private long lastId;

  public void apply(Collection<Alarm> alarms) {
    for (Alarm alarm : alarms) {
      last.put(alarm.tag(), alarm);
      reserve(alarm.id());
    }
  }

  /** New alarms get higher ids than this. */
  public void reserve(long id) {
    lastId = Math.max(lastId, id);
  }

  /** The alarms that these fresh readings raise, escalate or clear. */
  public List<Alarm> changesFor(List<Reading> readings) {
    long nextId = lastId + 1;
    List<Alarm> changes = new ArrayList<>();
    for (Reading reading : readings) {
      Instant time = reading.time();
      if (!(reading.value() instanceof Status status) || status == Status.UNKNOWN || time == null) {
        continue;
      }
      String tag = reading.tag().name();
      Alarm active = active(tag).orElse(null);
      if (!status.isAlarming()) {
        clearing(tag, time).ifPresent(changes::add);
      } else if (active == null) {
        String reason = Reasons.of(reading.tag(), readings);
        changes.add(new Alarm(nextId++, tag, status, reason, time, null, null));
      } else if (status.isWorseThan(active.severity())) {
        String reason = Reasons.of(reading.tag(), readings);
        changes.add(new Alarm(active.id(), tag, status, reason, active.raised(), null, null));
      }
    }
    return changes;
  }

  /** The tag's alarm as ended at that time, if it has one that lasts. */
  public Optional<Alarm> clearing(String tag, Instant time) {
    return active(tag)
        .map(
            a ->
                new Alarm(
                    a.id(), tag, a.severity(), a.reason(), a.raised(), time, a.acknowledgement()));
  }

  /** That alarm as acknowledged, if it waits for that. */
  public Optional<Alarm> acknowledging(long id, Alarm.Acknowledgement noted) {
    return last.values().stream()
        .filter(alarm -> alarm.id() == id && alarm.acknowledgement() == null)
        .findFirst()
        .map(a -> new Alarm(id, a.tag(), a.severity(), a.reason(), a.raised(), a.cleared(), noted));
  }

  public List<Alarm> open() {
    return last.values().stream()
        .filter(Alarm::isOpen)
        .sorted(Comparator.comparingLong(Alarm::id))
        .toList();
  }

  public Optional<Alarm> active(String tag) {
    return Optional.ofNullable(last.get(tag)).filter(Alarm::isActive);
  }
}
