package io.windhover.engine;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Subscription;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.AlarmBook;
import io.windhover.engine.tags.Listeners;
import io.windhover.store.Store;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps each alarm in the store and in the journal before anyone hears of it. From the journal it
 * returns to a database that was restored, with its id and its acknowledgement; the replay then
 * leaves it alone. Guarded by the engine's lock.
 */
final class AlarmDesk {

  private static final Logger LOG = LoggerFactory.getLogger(AlarmDesk.class);

  private final Journal journal;
  private final Store store;
  private final AlarmBook book = new AlarmBook();
  private final Listeners<Alarm> listeners = new Listeners<>();

  /** For each tag, the last recording that changed its alarm. */
  private final Map<String, Long> changedBy = new HashMap<>();

  /** The appliance's own alarms that were told while the store took nothing, by id. */
  private final Map<Long, Alarm> unsaved = new TreeMap<>();

  AlarmDesk(Journal journal, Store store, long lastSequence) throws IOException {
    this.journal = journal;
    this.store = store;
    List<Journal.Notice> notices = journal.notices();
    Map<Long, Alarm> stored = new HashMap<>();
    List<Alarm> last = store.lastAlarms();
    Stream.concat(last.stream(), store.pastAlarms(Long.MAX_VALUE, notices.size() + 1).stream())
        .forEach(alarm -> stored.put(alarm.id(), alarm));
    List<Journal.Notice> returned = new ArrayList<>();
    for (Journal.Notice notice : notices) {
      Alarm alarm = notice.alarm();
      Alarm known = stored.get(alarm.id());
      if (known == null || isAhead(alarm, known)) {
        store.save(alarm);
        returned.add(notice);
      }
      if (notice.sequence() <= lastSequence) {
        changedBy.merge(alarm.tag(), notice.sequence(), Math::max);
      }
    }
    book.apply(store.lastAlarms());
    book.reserve(journal.lastAlarmId());
    // A kill may have come between a notice and its evidence, and the alarm is not raised again.
    returned.stream()
        .filter(notice -> journal.size(notice.sequence()) > 0)
        .forEach(notice -> keepEvidence(notice.alarm(), notice.sequence()));
  }

  /** The changes that go into a recording's commit. An alarm without its recording beats none. */
  List<Alarm> prepare(long sequence, List<Reading> readings) {
    List<Alarm> changes =
        book.changesFor(
            readings.stream()
                .filter(each -> sequence >= changedBy.getOrDefault(each.tag().name(), 0L))
                .toList());
    for (Alarm alarm : changes) {
      note(alarm, sequence);
      keepEvidence(alarm, sequence);
    }
    return changes;
  }

  void committed(long sequence, List<Alarm> changes) {
    changes.forEach(alarm -> changedBy.put(alarm.tag(), sequence));
    announce(changes);
  }

  boolean acknowledge(long id, Alarm.Acknowledgement noted) throws IOException {
    return save(book.acknowledging(id, noted));
  }

  void clear(String tag, Instant time) throws IOException {
    save(book.clearing(tag, time));
  }

  /** Follows the appliance's own status. The trouble may well be that nothing can be stored. */
  void follow(Reading status, Reading reason) {
    List<Alarm> changes = book.changesFor(List.of(status, reason));
    for (Alarm alarm : changes) {
      unsaved.put(alarm.id(), alarm);
    }
    saveUnsaved();
    announce(changes);
  }

  void saveUnsaved() {
    for (Alarm alarm : List.copyOf(unsaved.values())) {
      try {
        store.save(alarm);
        unsaved.remove(alarm.id());
        note(alarm, 0);
      } catch (IOException e) {
        LOG.debug("Alarm {} is stored later", alarm.id(), e);
      }
    }
  }

  /** Leaves what the store has not taken to the next engine. */
  void handOver() {
    unsaved.values().forEach(alarm -> note(alarm, 0));
  }

  Optional<Alarm> active(String tag) {
    return book.active(tag);
  }

  List<Alarm> open() {
    return book.open();
  }

  Subscription subscribe(Consumer<Alarm> listener) {
    return listeners.add(listener);
  }

  private boolean save(Optional<Alarm> change) throws IOException {
    if (change.isPresent()) {
      Alarm alarm = change.get();
      store.save(alarm);
      unsaved.remove(alarm.id());
      note(alarm, changedBy.getOrDefault(alarm.tag(), 0L));
      announce(List.of(alarm));
    }
    return change.isPresent();
  }

  private void note(Alarm alarm, long sequence) {
    try {
      journal.note(new Journal.Notice(alarm, sequence), openIds());
    } catch (IOException e) {
      LOG.error("Alarm {} is in the database only", alarm.id(), e);
    }
  }

  private void keepEvidence(Alarm alarm, long sequence) {
    try {
      if (alarm.isActive()) {
        journal.keep(sequence, alarm.id(), openIds());
      }
    } catch (IOException e) {
      LOG.error("The recording that raised alarm {} cannot be kept", alarm.id(), e);
    }
  }

  private Set<Long> openIds() {
    return book.open().stream().map(Alarm::id).collect(Collectors.toSet());
  }

  private void announce(List<Alarm> changes) {
    book.apply(changes);
    changes.forEach(listeners::tell);
  }

  /** An alarm only ever rises, ends, and is acknowledged. */
  private static boolean isAhead(Alarm alarm, Alarm other) {
    if (!alarm.tag().equals(other.tag()) || alarm.severity() != other.severity()) {
      return alarm.tag().equals(other.tag()) && alarm.severity().isWorseThan(other.severity());
    }
    return steps(alarm) > steps(other);
  }

  private static int steps(Alarm alarm) {
    return (alarm.isActive() ? 0 : 1) + (alarm.acknowledgement() == null ? 0 : 1);
  }
}
