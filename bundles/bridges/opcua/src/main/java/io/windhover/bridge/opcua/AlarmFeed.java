package io.windhover.bridge.opcua;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Subscription;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The latest alarm of each tag, kept across the engine's restarts. The engine calls in under its
 * own lock, so it is never called under this one.
 */
final class AlarmFeed {

  final Slot<Alarms> service = new Slot<>();

  private final Map<String, Alarm> latest = new TreeMap<>();
  private final Map<Alarms, Subscription> subscriptions = new ConcurrentHashMap<>();
  private final Set<String> heardOf = new HashSet<>();
  private @Nullable Consumer<Alarm> listener;

  void attach(Alarms alarms) {
    synchronized (this) {
      heardOf.clear();
    }
    subscriptions.put(alarms, alarms.subscribe(this::hear));
    catchUp(alarms.open());
    service.fill(alarms);
  }

  void detach(Alarms alarms) {
    service.vacate(alarms);
    Optional.ofNullable(subscriptions.remove(alarms)).ifPresent(Subscription::close);
  }

  /** Calls the one listener with each alarm as it stands, and then with each change. */
  synchronized Subscription follow(Consumer<Alarm> follower) {
    listener = follower;
    latest.values().forEach(follower);
    return () -> {
      synchronized (this) {
        listener = null;
      }
    };
  }

  private synchronized void hear(Alarm alarm) {
    heardOf.add(alarm.tag());
    put(alarm);
  }

  /** What was heard since subscribing is no older than the list, and may be newer. */
  private synchronized void catchUp(List<Alarm> open) {
    for (Alarm alarm : open) {
      if (heardOf.add(alarm.tag())) {
        put(alarm);
      }
    }
    for (Alarm gone : List.copyOf(latest.values())) {
      if (gone.isOpen() && !heardOf.contains(gone.tag())) {
        put(closed(gone));
      }
    }
  }

  /** Clients must be told to drop an alarm that the engine no longer has. */
  private static Alarm closed(Alarm alarm) {
    Instant now = Instant.now();
    return new Alarm(
        alarm.id(),
        alarm.tag(),
        alarm.severity(),
        alarm.reason(),
        alarm.raised(),
        Objects.requireNonNullElse(alarm.cleared(), now),
        Objects.requireNonNullElse(
            alarm.acknowledgement(), new Alarm.Acknowledgement("", now, "")));
  }

  private void put(Alarm alarm) {
    if (!alarm.equals(latest.put(alarm.tag(), alarm)) && listener != null) {
      listener.accept(alarm);
    }
  }
}
