package io.windhover.testkit;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Subscription;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Feeds alarms to a bridge under test. */
public final class FakeAlarms implements Alarms {

  private final NavigableMap<Long, Alarm> alarms = new TreeMap<>();
  private final Map<Long, Recording> recordings = new HashMap<>();
  private final List<Consumer<Alarm>> listeners = new CopyOnWriteArrayList<>();

  public synchronized void publish(Alarm alarm) {
    alarms.put(alarm.id(), alarm);
    listeners.forEach(listener -> listener.accept(alarm));
  }

  public synchronized void keep(long id, Recording recording) {
    recordings.put(id, recording);
  }

  @Override
  public synchronized List<Alarm> open() {
    return alarms.values().stream().filter(Alarm::isOpen).toList();
  }

  @Override
  public synchronized List<Alarm> past(long beforeId, int limit) {
    return alarms.headMap(beforeId, false).descendingMap().values().stream()
        .limit(Math.max(0, Math.min(limit, MAX_PAGE)))
        .toList();
  }

  @Override
  public Subscription subscribe(Consumer<Alarm> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  @Override
  public synchronized Optional<Recording> recording(long id) {
    return Optional.ofNullable(recordings.get(id));
  }

  @Override
  public synchronized boolean acknowledge(long id, String user, String comment) {
    Alarm was = alarms.get(id);
    if (was == null || was.acknowledgement() != null) {
      return false;
    }
    Alarm.Acknowledgement noted = new Alarm.Acknowledgement(user, Instant.now(), comment);
    publish(
        new Alarm(id, was.tag(), was.severity(), was.reason(), was.raised(), was.cleared(), noted));
    return true;
  }
}
